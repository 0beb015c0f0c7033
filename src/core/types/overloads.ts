/** Helper types that control which overload a call uses. See "How the types work" in docs/development.md. */

/**
 * A rest parameter that disables its overload unless `Condition` is true. It changes the number of
 * parameters, so the overload is also left out of error messages.
 */
export type OnlyIf<Condition> = false extends Condition ? [never] : [];

/**
 * A union member that accepts no value, but takes part in inference as `Site` would. In a parameter of the
 * type `X | Seen<F>`, `F` is inferred as the type of the whole argument.
 */
export type Seen<F, Site = F> = F extends never ? Site : never;

/**
 * An overload that makes the compiler resolve a nested call after the arrows to its left, which it does for a
 * call that might return a function. Without it, `toList()` in `mapping((p) => p.name, toList())` would not
 * infer `string`. It must not be the first overload, which is the one that an editor shows.
 */
export type Deferred = {
  /** @hidden */
  <T>(this: never, ...none: Uncallable): () => T;
};

/**
 * A rest parameter that no call can satisfy. It is longer than any real argument list, so errors do not
 * mention its overload.
 *
 * `ReturnType` and `map(f)` read only the last overload, so a copy of the real signature comes last. That
 * copy passes its `This`, which is inferred only in a call: the copy is disabled in calls, and has no extra
 * parameters elsewhere.
 */
export type Uncallable<This = never> = unknown extends This ? [] : [never, never, never, never, never];

/** The devices that choose among overloads. "How the types work" in docs/development.md explains each. */

/** A rest parameter that withdraws its overload, from error messages too, unless `Condition` holds. */
export type OnlyIf<Condition> = false extends Condition ? [never] : [];

/** A member of a union that admits nothing, but is inferred to as `Site` would be. So `F` becomes the whole type. */
export type Seen<F, Site = F> = F extends never ? Site : never;

/** An overload that makes a nested call wait for the arrows to its left. It goes where no editor opens on it. */
export type Deferred = {
  /** @hidden */
  <T>(this: never, ...none: Uncallable): () => T;
};

/**
 * A rest parameter that no call can fill: it is longer than any real list, so that errors do not mention its overload.
 * A copy that stands last, for `ReturnType` and `map(f)` to read, passes its `This`, which only a call infers.
 */
export type Uncallable<This = never> = unknown extends This ? [] : [never, never, never, never, never];

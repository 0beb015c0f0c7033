/** The devices that choose among overloads. "How the types work" in docs/development.md explains each. */

/** A rest parameter that withdraws its overload, from error messages too, unless `Condition` holds. */
export type OnlyIf<Condition> = false extends Condition ? [never] : [];

/** The same, for a copy that stands last: that is what `ReturnType` and `map(f)` read. Only a call infers `This`. */
export type OnlyAsValue<This> = unknown extends This ? [] : [never];

/** A member of a union that admits nothing, but is inferred to as `Site` would be. So `F` becomes the whole type. */
export type Seen<F, Site = F> = F extends never ? Site : never;

/** An overload that makes a nested call wait for the arrows to its left. It goes where no editor opens on it. */
export type Deferred = {
  /** @hidden */
  <T>(this: never, ...none: Uncallable): () => T;
};

/** The parameters of a `Deferred` overload: more than any real one has, so that errors do not mention it. */
export type Uncallable = [never, never, never, never, never];

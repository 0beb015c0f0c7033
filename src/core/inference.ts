/** The devices that steer type inference. "How the types work" in docs/development.md explains each. */
import type { Lambda, Like } from "./types.js";

/** An overload that cannot be called. It makes a nested call wait for the arrows to its left. */
export type Deferred = {
  /** @hidden */
  <T>(this: never, ...none: Uncallable): () => T;
};

/** The parameters of a `Deferred` overload: more than any real one has, so that errors do not mention it. */
export type Uncallable = [never, never, never, never, never];

/** Returns `factory`, with the `Deferred` overload in its type. */
export function deferred<F>(factory: F): Deferred & F {
  return factory as Deferred & F;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- the compiler erases type parameters to `any` */

/** Nothing in a call. It is `any` where a child's static is checked against this one, so that any static will do. */
export type Replaceable<C> = 0 extends 1 & C ? any : never;

/** A rest parameter that withdraws its overload, from error messages too, unless `Condition` holds. */
export type OnlyIf<Condition, C = void> = 0 extends 1 & C ? any : false extends Condition ? [never] : [];

/* eslint-enable @typescript-eslint/no-explicit-any */

/** A member of a union that admits nothing, but is inferred to as `Site` would be. So `F` becomes the whole type. */
export type Seen<F, Site = F> = F extends never ? Site : never;

/** Whether the argument that `F extends Lambda` has `Seen` is something other than a function. */
export type IsNoFunction<F> = Lambda extends F ? true : false;

/** The parameters of an overload for a mapper that is an object. It leaves plain functions to the next overload. */
export type ObjectMapper<T, R, F> = [
  mapper: Like<"apply", (value: T) => R> | Seen<F> | Applicable<T, R, F>,
  ...OnlyIf<IsNoFunction<F>>,
];

/** Admits nothing, but infers `R` from any class's `apply`. The conditional result makes that a last resort. */
type Applicable<T, R, F> = Seen<F, { apply: (value: T) => F extends never ? R : never }>;

/**
 * Every object but `Entry.getKey` and `Entry.getValue`, whose types hide this member. It turns them away to an
 * overload whose parameter is no union, and so can infer from them.
 */
export type NoAccessor = { toLocaleString: Lambda };

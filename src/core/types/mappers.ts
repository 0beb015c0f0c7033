/**
 * Parameter types that accept a mapper, but leave a generic function to a later overload. The compiler
 * instantiates a generic function, as in `stream.map(Optional.of)`, only for a parameter that is not a union.
 */
import type { Lambda } from "./basics.js";
import type { Arrow, Like } from "./like.js";
import type { Seen } from "./overloads.js";

/**
 * Any mapper. `F` is inferred as the argument's type if that is a function, and stays `Lambda` for an object.
 */
export type MapperIfObject<T, R, F> = Arrow<(value: T) => R> | Applicable<T, R, F> | Seen<F>;

/**
 * An object that has `apply`. Every function has an `apply` too, so the result is a conditional type, which
 * gives it the lowest priority in inference.
 */
type Applicable<T, R, F> = {
  apply: (value: T) => F extends never ? never : R;
  toFunction?: () => (value: T) => R;
  [Symbol.hasInstance]?: never;
};

/** A rest parameter that disables its overload when the argument `F` is a function. */
export type OnlyIfObject<F> = Lambda extends F ? [] : [never];

/**
 * Any `FunctionLike` except `Entry.getKey` and `Entry.getValue`, whose types hide `toLocaleString`. So
 * `toMap(Entry.getKey, Entry.getValue)` moves on to an overload whose parameter is not a union, where its
 * types can be inferred.
 */
export type Mapper<T, R> = Like<"apply", (value: T) => R> & { toLocaleString: Lambda };

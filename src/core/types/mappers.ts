/** The parameters that take any mapper but a generic function, which they leave to a later overload. */
import type { Lambda } from "./basics.js";
import type { Arrow, Like } from "./like.js";
import type { Seen } from "./overloads.js";

/** Any mapper. `F extends Lambda` sees a function as it is, and stays `Lambda` for an object. */
export type MapperIfObject<T, R, F> = Arrow<(value: T) => R> | Applicable<T, R, F> | Seen<F>;

/** An object with `apply`. Every function has one too, so the conditional result makes it the last place to infer from. */
type Applicable<T, R, F> = {
  apply: (value: T) => F extends never ? never : R;
  toFunction?: () => (value: T) => R;
  [Symbol.hasInstance]?: never;
};

/** The rest parameter that withdraws such an overload from a function. */
export type OnlyIfObject<F> = Lambda extends F ? [] : [never];

/**
 * Any `FunctionLike` but `Entry.getKey` and `Entry.getValue`, whose types hide `toLocaleString`. They go on to an
 * overload whose parameter is no union, and so can infer from them.
 */
export type Mapper<T, R> = Like<"apply", (value: T) => R> & { toLocaleString: Lambda };

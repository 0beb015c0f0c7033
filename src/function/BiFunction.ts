import { lambdaOf } from "../core/adapters.js";
import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { BI_PIPE } from "../core/operators.js";
import type { Lambda } from "../core/types/basics.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import type { MapperIfObject, OnlyIfObject } from "../core/types/mappers.js";
import { Function, type FunctionLike } from "./Function.js";

/** A {@link BiFunction}, a plain function, or any object that has the method `apply`. */
export type BiFunctionLike<T, U, R> = Like<"apply", (first: T, second: U) => R>;

/**
 * A function that takes a `T` and a `U` and returns an `R`.
 *
 * @example BiFunction.from((s: string, n: number) => s.repeat(n)).apply("ab", 2) // => abab
 */
@FunctionalInterface
export abstract class BiFunction<in T, in U, out R> extends Functional("apply", {
  arity: 2,
  defaults: ["andThen"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof BiFunction.from;

  /** Applies this function to the two arguments, and returns the result. */
  abstract apply(first: T, second: U): R;

  /** Returns a composed function that first applies this function, and then applies `after` to the result. */
  andThen<V, F extends Lambda = Lambda>(
    after: MapperIfObject<R, V, F>,
    ...only: OnlyIfObject<F>
  ): BiFunction<T, U, V>;
  /**
   * Returns a composed function that first applies this function, and then applies `after` to the result.
   *
   * @example BiFunction.from(Integer.sum).andThen((sum) => `${sum} in all`).apply(1, 2) // => 3 in all
   */
  andThen<V>(after: (value: R) => V): BiFunction<T, U, V>;
  andThen<V>(after: FunctionLike<R, V>): BiFunction<T, U, V> {
    return chained(BiFunction<T, U, V>, BI_PIPE, this, lambdaOf(Function, after));
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: BiFunction<this[0], this[1], this[2]>;
  like: BiFunctionLike<this[0], this[1], this[2]>;
}

import { lambdaOf } from "../core/adapters.js";
import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { BI_PIPE } from "../core/operators.js";
import type { Applicable, builtInDefaults, GenericFactory, Like, Only } from "../core/types.js";
import { Function, type FunctionLike } from "./Function.js";

/** A {@link BiFunction}, an arrow, or any object with the method `apply`. */
export type BiFunctionLike<T, U, R> = Like<"apply", (first: T, second: U) => R>;

/** A function from a `T` and a `U` to an `R`. */
@FunctionalInterface({ defaults: ["andThen"] })
export abstract class BiFunction<in T, in U, out R> extends Functional("apply", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, U, R, C = void>(
      this: Only<typeof BiFunction, C>,
      lambda: BiFunctionLike<T, U, R>,
    ) => BiFunction<T, U, R>
  >;
  /** The same as `from`. */
  declare static of: typeof BiFunction.from;
  /** @hidden */
  declare static readonly [builtInDefaults]: "andThen";

  /** Returns the result for the pair. */
  abstract apply(first: T, second: U): R;

  /** Returns the function that applies this one, and then `after` to the result. */
  andThen<V>(after: Applicable<R, V>): BiFunction<T, U, V>;
  /** Returns the function that applies this one, and then `after` to the result. */
  andThen<V>(after: (value: R) => V): BiFunction<T, U, V>;
  /** @hidden See `Applicable`. */
  andThen<V>(after: FunctionLike<R, V>): BiFunction<T, U, V>;
  andThen<V>(after: FunctionLike<R, V>): BiFunction<T, U, V> {
    return combine(BiFunction<T, U, V>, BI_PIPE, this, lambdaOf(Function, after));
  }
}

import { implement } from "../core/adapters.js";
import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Applicable, builtInDefaults, GenericFactory, Like, Only } from "../core/types.js";

/** A {@link Function}, an arrow, or any object with the method `apply`. */
export type FunctionLike<T, R> = Like<"apply", (value: T) => R>;

/** A function from a `T` to an `R`. Importing it hides the global `Function` in that file. */
@FunctionalInterface({ defaults: ["andThen", "compose"] })
export abstract class Function<in T, out R> extends Functional("apply", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, R, C = void>(this: Only<typeof Function, C>, lambda: FunctionLike<T, R>) => Function<T, R>
  >;
  /** The same as `from`. */
  declare static of: typeof Function.from;
  /** @hidden */
  declare static readonly [builtInDefaults]: "andThen" | "compose";

  /** Returns the result for `value`. */
  abstract apply(value: T): R;

  /** Returns the function that applies this one, and then `after` to the result. */
  andThen<V>(after: Applicable<R, V>): Function<T, V>;
  /** Returns the function that applies this one, and then `after` to the result. */
  andThen<V>(after: (value: R) => V): Function<T, V>;
  /** @hidden See `Applicable`. */
  andThen<V>(after: FunctionLike<R, V>): Function<T, V>;
  andThen<V>(after: FunctionLike<R, V>): Function<T, V> {
    return combine(Function<T, V>, PIPE, this, after);
  }

  /** Returns the function that applies `before`, and then this one to the result. */
  compose<V>(before: FunctionLike<V, T>): Function<V, R> {
    return combine(Function<V, R>, PIPE, before, this);
  }

  /** Returns the function whose result is its argument. */
  static identity<T>(): Function<T, T> {
    return implement(Function<T, T>, (value) => value);
  }
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** A {@link DoubleFunction}, an arrow, or any object with the method `apply`. */
export type DoubleFunctionLike<R> = Like<"apply", (value: number) => R>;

/** A function from a `double` to an `R`. */
@FunctionalInterface
export abstract class DoubleFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <R, C = void>(this: Only<typeof DoubleFunction, C>, lambda: DoubleFunctionLike<R>) => DoubleFunction<R>
  >;
  /** The same as `from`. */
  declare static of: typeof DoubleFunction.from;

  /** Returns the result for `value`. */
  abstract apply(value: number): R;
}

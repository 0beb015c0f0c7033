import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** An {@link IntFunction}, an arrow, or any object with the method `apply`. */
export type IntFunctionLike<R> = Like<"apply", (value: number) => R>;

/** A function from an `int` to an `R`. */
@FunctionalInterface
export abstract class IntFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <R, C = void>(this: Only<typeof IntFunction, C>, lambda: IntFunctionLike<R>) => IntFunction<R>
  >;
  /** The same as `from`. */
  declare static of: typeof IntFunction.from;

  /** Returns the result for `value`. */
  abstract apply(value: number): R;
}

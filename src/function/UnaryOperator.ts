import { implement } from "../core/adapters.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";
import { Function } from "./Function.js";

/** A {@link UnaryOperator}, an arrow, or any object with the method `apply`. */
export type UnaryOperatorLike<T> = Like<"apply", (value: T) => T>;

/** A function whose result has the type of its argument. */
@FunctionalInterface
export abstract class UnaryOperator<in out T> extends Function<T, T> {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, C = void>(this: Only<typeof UnaryOperator, C>, lambda: UnaryOperatorLike<T>) => UnaryOperator<T>
  >;
  /** The same as `from`. */
  declare static of: typeof UnaryOperator.from;

  /** Returns the operator whose result is its argument. */
  static override identity<T>(): UnaryOperator<T> {
    return implement(UnaryOperator<T>, (value) => value);
  }
}

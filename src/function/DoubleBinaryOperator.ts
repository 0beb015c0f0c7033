import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleBinaryOperator}, a plain function, or any object that has the method `applyAsDouble`. */
export type DoubleBinaryOperatorLike = Like<"applyAsDouble", (left: number, right: number) => number>;

/** A function that takes two `double` values and returns a `double`. */
@FunctionalInterface
export abstract class DoubleBinaryOperator extends Functional("applyAsDouble", { arity: 2 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<DoubleBinaryOperator>;
  /** An alias of `from`. */
  declare static of: typeof DoubleBinaryOperator.from;

  /** Applies this function to the two arguments, and returns the result. */
  abstract applyAsDouble(left: number, right: number): number;
}

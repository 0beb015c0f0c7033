import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleBinaryOperator}, an arrow, or any object with the method `applyAsDouble`. */
export type DoubleBinaryOperatorLike = Like<"applyAsDouble", (left: number, right: number) => number>;

/** A function from two `double` values to a `double`. */
@FunctionalInterface
export abstract class DoubleBinaryOperator extends Functional("applyAsDouble", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoubleBinaryOperator>;
  /** The same as `from`. */
  declare static of: typeof DoubleBinaryOperator.from;

  /** Returns the result for the pair. */
  abstract applyAsDouble(left: number, right: number): number;
}

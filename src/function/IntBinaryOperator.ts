import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntBinaryOperator}, an arrow, or any object with the method `applyAsInt`. */
export type IntBinaryOperatorLike = Like<"applyAsInt", (left: number, right: number) => number>;

/** A function from two `int` values to an `int`. */
@FunctionalInterface
export abstract class IntBinaryOperator extends Functional("applyAsInt", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<IntBinaryOperator>;
  /** The same as `from`. */
  declare static of: typeof IntBinaryOperator.from;

  /** Returns the result for the pair. */
  abstract applyAsInt(left: number, right: number): number;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongBinaryOperator}, an arrow, or any object with the method `applyAsLong`. */
export type LongBinaryOperatorLike = Like<"applyAsLong", (left: bigint, right: bigint) => bigint>;

/** A function from two `long` values to a `long`. */
@FunctionalInterface
export abstract class LongBinaryOperator extends Functional("applyAsLong", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<LongBinaryOperator>;
  /** The same as `from`. */
  declare static of: typeof LongBinaryOperator.from;

  /** Returns the result for the pair. */
  abstract applyAsLong(left: bigint, right: bigint): bigint;
}

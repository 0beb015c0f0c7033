import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongBinaryOperator}, a plain function, or any object that has the method `applyAsLong`. */
export type LongBinaryOperatorLike = Like<"applyAsLong", (left: bigint, right: bigint) => bigint>;

/** A function that takes two `long` values and returns a `long`. */
@FunctionalInterface
export abstract class LongBinaryOperator extends Functional("applyAsLong", { arity: 2 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<LongBinaryOperator>;
  /** An alias of `from`. */
  declare static of: typeof LongBinaryOperator.from;

  /** Applies this function to the two arguments, and returns the result. */
  abstract applyAsLong(left: bigint, right: bigint): bigint;
}

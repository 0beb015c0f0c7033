import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntBinaryOperator}, a plain function, or any object that has the method `applyAsInt`. */
export type IntBinaryOperatorLike = Like<"applyAsInt", (left: number, right: number) => number>;

/** A function that takes two `int` values and returns an `int`. */
@FunctionalInterface
export abstract class IntBinaryOperator extends Functional("applyAsInt", { arity: 2 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<IntBinaryOperator>;
  /** An alias of `from`. */
  declare static of: typeof IntBinaryOperator.from;

  /** Applies this function to the two arguments, and returns the result. */
  abstract applyAsInt(left: number, right: number): number;
}

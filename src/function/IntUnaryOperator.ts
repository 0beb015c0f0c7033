import { implement } from "../core/adapters.js";
import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntUnaryOperator}, a plain function, or any object that has the method `applyAsInt`. */
export type IntUnaryOperatorLike = Like<"applyAsInt", (value: number) => number>;

/** A function that takes an `int` and returns an `int`. */
@FunctionalInterface
export abstract class IntUnaryOperator extends Functional("applyAsInt", {
  arity: 1,
  defaults: ["andThen", "compose"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<IntUnaryOperator>;
  /** An alias of `from`. */
  declare static of: typeof IntUnaryOperator.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsInt(value: number): number;

  /** Returns a composed operator that first applies this operator, and then applies `after` to the result. */
  andThen(after: IntUnaryOperatorLike): IntUnaryOperator {
    return chained(IntUnaryOperator, PIPE, this, after);
  }

  /**
   * Returns a composed operator that first applies `before`, and then applies this operator to the result.
   */
  compose(before: IntUnaryOperatorLike): IntUnaryOperator {
    return chained(IntUnaryOperator, PIPE, before, this);
  }

  /** Returns an operator that returns its argument unchanged. */
  static identity(this: void): IntUnaryOperator {
    return implement(IntUnaryOperator, (value) => value);
  }
}

import { implement } from "../core/adapters.js";
import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongUnaryOperator}, a plain function, or any object that has the method `applyAsLong`. */
export type LongUnaryOperatorLike = Like<"applyAsLong", (value: bigint) => bigint>;

/** A function that takes a `long` and returns a `long`. */
@FunctionalInterface
export abstract class LongUnaryOperator extends Functional("applyAsLong", {
  arity: 1,
  defaults: ["andThen", "compose"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<LongUnaryOperator>;
  /** An alias of `from`. */
  declare static of: typeof LongUnaryOperator.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsLong(value: bigint): bigint;

  /** Returns a composed operator that first applies this operator, and then applies `after` to the result. */
  andThen(after: LongUnaryOperatorLike): LongUnaryOperator {
    return chained(LongUnaryOperator, PIPE, this, after);
  }

  /**
   * Returns a composed operator that first applies `before`, and then applies this operator to the result.
   */
  compose(before: LongUnaryOperatorLike): LongUnaryOperator {
    return chained(LongUnaryOperator, PIPE, before, this);
  }

  /** Returns an operator that returns its argument unchanged. */
  static identity(this: void): LongUnaryOperator {
    return implement(LongUnaryOperator, (value) => value);
  }
}

import { implement } from "../core/adapters.js";
import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleUnaryOperator}, a plain function, or any object that has the method `applyAsDouble`. */
export type DoubleUnaryOperatorLike = Like<"applyAsDouble", (value: number) => number>;

/** A function that takes a `double` and returns a `double`. */
@FunctionalInterface
export abstract class DoubleUnaryOperator extends Functional("applyAsDouble", {
  arity: 1,
  defaults: ["andThen", "compose"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<DoubleUnaryOperator>;
  /** An alias of `from`. */
  declare static of: typeof DoubleUnaryOperator.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsDouble(value: number): number;

  /** Returns a composed operator that first applies this operator, and then applies `after` to the result. */
  andThen(after: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    return chained(DoubleUnaryOperator, PIPE, this, after);
  }

  /**
   * Returns a composed operator that first applies `before`, and then applies this operator to the result.
   */
  compose(before: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    return chained(DoubleUnaryOperator, PIPE, before, this);
  }

  /** Returns an operator that returns its argument unchanged. */
  static identity(this: void): DoubleUnaryOperator {
    return implement(DoubleUnaryOperator, (value) => value);
  }
}

import { implement } from "../core/adapters.js";
import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleUnaryOperator}, an arrow, or any object with the method `applyAsDouble`. */
export type DoubleUnaryOperatorLike = Like<"applyAsDouble", (value: number) => number>;

/** A function from a `double` to a `double`. */
@FunctionalInterface
export abstract class DoubleUnaryOperator extends Functional("applyAsDouble", {
  arity: 1,
  defaults: ["andThen", "compose"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoubleUnaryOperator>;
  /** The same as `from`. */
  declare static of: typeof DoubleUnaryOperator.from;

  /** Returns the result for `value`. */
  abstract applyAsDouble(value: number): number;

  /** Returns the operator that applies this one, and then `after` to the result. */
  andThen(after: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    return combine(DoubleUnaryOperator, PIPE, this, after);
  }

  /** Returns the operator that applies `before`, and then this one to the result. */
  compose(before: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    return combine(DoubleUnaryOperator, PIPE, before, this);
  }

  /** Returns the operator whose result is its argument. */
  static identity(this: void): DoubleUnaryOperator {
    return implement(DoubleUnaryOperator, (value) => value);
  }
}

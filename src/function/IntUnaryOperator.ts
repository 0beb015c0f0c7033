import { implement } from "../core/adapters.js";
import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntUnaryOperator}, an arrow, or any object with the method `applyAsInt`. */
export type IntUnaryOperatorLike = Like<"applyAsInt", (value: number) => number>;

/** A function from an `int` to an `int`. */
@FunctionalInterface
export abstract class IntUnaryOperator extends Functional("applyAsInt", {
  arity: 1,
  defaults: ["andThen", "compose"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<IntUnaryOperator>;
  /** The same as `from`. */
  declare static of: typeof IntUnaryOperator.from;

  /** Returns the result for `value`. */
  abstract applyAsInt(value: number): number;

  /** Returns the operator that applies this one, and then `after` to the result. */
  andThen(after: IntUnaryOperatorLike): IntUnaryOperator {
    return combine(IntUnaryOperator, PIPE, this, after);
  }

  /** Returns the operator that applies `before`, and then this one to the result. */
  compose(before: IntUnaryOperatorLike): IntUnaryOperator {
    return combine(IntUnaryOperator, PIPE, before, this);
  }

  /** Returns the operator whose result is its argument. */
  static identity(this: void): IntUnaryOperator {
    return implement(IntUnaryOperator, (value) => value);
  }
}

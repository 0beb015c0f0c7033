import { implement } from "../core/adapters.js";
import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongUnaryOperator}, an arrow, or any object with the method `applyAsLong`. */
export type LongUnaryOperatorLike = Like<"applyAsLong", (value: bigint) => bigint>;

/** A function from a `long` to a `long`. */
@FunctionalInterface
export abstract class LongUnaryOperator extends Functional("applyAsLong", {
  arity: 1,
  defaults: ["andThen", "compose"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<LongUnaryOperator>;
  /** The same as `from`. */
  declare static of: typeof LongUnaryOperator.from;

  /** Returns the result for `value`. */
  abstract applyAsLong(value: bigint): bigint;

  /** Returns the operator that applies this one, and then `after` to the result. */
  andThen(after: LongUnaryOperatorLike): LongUnaryOperator {
    return combine(LongUnaryOperator, PIPE, this, after);
  }

  /** Returns the operator that applies `before`, and then this one to the result. */
  compose(before: LongUnaryOperatorLike): LongUnaryOperator {
    return combine(LongUnaryOperator, PIPE, before, this);
  }

  /** Returns the operator whose result is its argument. */
  static identity(this: void): LongUnaryOperator {
    return implement(LongUnaryOperator, (value) => value);
  }
}

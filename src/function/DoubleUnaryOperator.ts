import { implement } from "../core/adapters.js";
import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { builtInDefaults, Factory, Like } from "../core/types.js";

/** A {@link DoubleUnaryOperator}, an arrow, or any object with the method `applyAsDouble`. */
export type DoubleUnaryOperatorLike = Like<"applyAsDouble", (value: number) => number>;

/** A function from a `double` to a `double`. */
@FunctionalInterface({ defaults: ["andThen", "compose"] })
export abstract class DoubleUnaryOperator extends Functional("applyAsDouble", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoubleUnaryOperator>;
  /** The same as `from`. */
  declare static of: typeof DoubleUnaryOperator.from;
  /** @hidden */
  declare static readonly [builtInDefaults]: "andThen" | "compose";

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
  static identity(): DoubleUnaryOperator {
    return implement(DoubleUnaryOperator, (value) => value);
  }
}

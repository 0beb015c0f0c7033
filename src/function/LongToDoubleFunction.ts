import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongToDoubleFunction}, an arrow, or any object with the method `applyAsDouble`. */
export type LongToDoubleFunctionLike = Like<"applyAsDouble", (value: bigint) => number>;

/** A function from a `long` to a `double`. */
@FunctionalInterface
export abstract class LongToDoubleFunction extends Functional("applyAsDouble", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<LongToDoubleFunction>;
  /** The same as `from`. */
  declare static of: typeof LongToDoubleFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsDouble(value: bigint): number;
}

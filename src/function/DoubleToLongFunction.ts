import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleToLongFunction}, an arrow, or any object with the method `applyAsLong`. */
export type DoubleToLongFunctionLike = Like<"applyAsLong", (value: number) => bigint>;

/** A function from a `double` to a `long`. */
@FunctionalInterface
export abstract class DoubleToLongFunction extends Functional("applyAsLong", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoubleToLongFunction>;
  /** The same as `from`. */
  declare static of: typeof DoubleToLongFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsLong(value: number): bigint;
}

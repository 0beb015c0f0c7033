import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleToIntFunction}, an arrow, or any object with the method `applyAsInt`. */
export type DoubleToIntFunctionLike = Like<"applyAsInt", (value: number) => number>;

/** A function from a `double` to an `int`. */
@FunctionalInterface
export abstract class DoubleToIntFunction extends Functional("applyAsInt", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoubleToIntFunction>;
  /** The same as `from`. */
  declare static of: typeof DoubleToIntFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsInt(value: number): number;
}

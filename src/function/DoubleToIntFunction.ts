import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleToIntFunction}, a plain function, or any object that has the method `applyAsInt`. */
export type DoubleToIntFunctionLike = Like<"applyAsInt", (value: number) => number>;

/** A function that takes a `double` and returns an `int`. */
@FunctionalInterface
export abstract class DoubleToIntFunction extends Functional("applyAsInt", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<DoubleToIntFunction>;
  /** An alias of `from`. */
  declare static of: typeof DoubleToIntFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsInt(value: number): number;
}

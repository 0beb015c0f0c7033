import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleToLongFunction}, a plain function, or any object that has the method `applyAsLong`. */
export type DoubleToLongFunctionLike = Like<"applyAsLong", (value: number) => bigint>;

/** A function that takes a `double` and returns a `long`. */
@FunctionalInterface
export abstract class DoubleToLongFunction extends Functional("applyAsLong", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<DoubleToLongFunction>;
  /** An alias of `from`. */
  declare static of: typeof DoubleToLongFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsLong(value: number): bigint;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongToDoubleFunction}, a plain function, or any object that has the method `applyAsDouble`. */
export type LongToDoubleFunctionLike = Like<"applyAsDouble", (value: bigint) => number>;

/** A function that takes a `long` and returns a `double`. */
@FunctionalInterface
export abstract class LongToDoubleFunction extends Functional("applyAsDouble", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<LongToDoubleFunction>;
  /** An alias of `from`. */
  declare static of: typeof LongToDoubleFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsDouble(value: bigint): number;
}

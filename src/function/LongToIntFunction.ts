import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongToIntFunction}, a plain function, or any object that has the method `applyAsInt`. */
export type LongToIntFunctionLike = Like<"applyAsInt", (value: bigint) => number>;

/** A function that takes a `long` and returns an `int`. */
@FunctionalInterface
export abstract class LongToIntFunction extends Functional("applyAsInt", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<LongToIntFunction>;
  /** An alias of `from`. */
  declare static of: typeof LongToIntFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsInt(value: bigint): number;
}

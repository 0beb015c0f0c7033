import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongToIntFunction}, an arrow, or any object with the method `applyAsInt`. */
export type LongToIntFunctionLike = Like<"applyAsInt", (value: bigint) => number>;

/** A function from a `long` to an `int`. */
@FunctionalInterface
export abstract class LongToIntFunction extends Functional("applyAsInt", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<LongToIntFunction>;
  /** The same as `from`. */
  declare static of: typeof LongToIntFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsInt(value: bigint): number;
}

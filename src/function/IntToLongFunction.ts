import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntToLongFunction}, an arrow, or any object with the method `applyAsLong`. */
export type IntToLongFunctionLike = Like<"applyAsLong", (value: number) => bigint>;

/** A function from an `int` to a `long`. */
@FunctionalInterface
export abstract class IntToLongFunction extends Functional("applyAsLong", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<IntToLongFunction>;
  /** The same as `from`. */
  declare static of: typeof IntToLongFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsLong(value: number): bigint;
}

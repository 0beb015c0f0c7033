import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntToLongFunction}, a plain function, or any object that has the method `applyAsLong`. */
export type IntToLongFunctionLike = Like<"applyAsLong", (value: number) => bigint>;

/** A function that takes an `int` and returns a `long`. */
@FunctionalInterface
export abstract class IntToLongFunction extends Functional("applyAsLong", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<IntToLongFunction>;
  /** An alias of `from`. */
  declare static of: typeof IntToLongFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsLong(value: number): bigint;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntToDoubleFunction}, a plain function, or any object that has the method `applyAsDouble`. */
export type IntToDoubleFunctionLike = Like<"applyAsDouble", (value: number) => number>;

/** A function that takes an `int` and returns a `double`. */
@FunctionalInterface
export abstract class IntToDoubleFunction extends Functional("applyAsDouble", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<IntToDoubleFunction>;
  /** An alias of `from`. */
  declare static of: typeof IntToDoubleFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsDouble(value: number): number;
}

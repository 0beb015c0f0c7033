import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntToDoubleFunction}, an arrow, or any object with the method `applyAsDouble`. */
export type IntToDoubleFunctionLike = Like<"applyAsDouble", (value: number) => number>;

/** A function from an `int` to a `double`. */
@FunctionalInterface
export abstract class IntToDoubleFunction extends Functional("applyAsDouble", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<IntToDoubleFunction>;
  /** The same as `from`. */
  declare static of: typeof IntToDoubleFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsDouble(value: number): number;
}

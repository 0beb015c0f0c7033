import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToDoubleFunction}, an arrow, or any object with the method `applyAsDouble`. */
export type ToDoubleFunctionLike<T> = Like<"applyAsDouble", (value: T) => number>;

/** A function from a `T` to a `double`. */
@FunctionalInterface
export abstract class ToDoubleFunction<in T> extends Functional("applyAsDouble", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ToDoubleFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsDouble(value: T): number;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ToDoubleFunction<this[0]>;
  like: ToDoubleFunctionLike<this[0]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToDoubleFunction}, a plain function, or any object that has the method `applyAsDouble`. */
export type ToDoubleFunctionLike<T> = Like<"applyAsDouble", (value: T) => number>;

/** A function that takes a `T` and returns a `double`. */
@FunctionalInterface
export abstract class ToDoubleFunction<in T> extends Functional("applyAsDouble", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof ToDoubleFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsDouble(value: T): number;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: ToDoubleFunction<this[0]>;
  like: ToDoubleFunctionLike<this[0]>;
}

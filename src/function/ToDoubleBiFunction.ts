import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToDoubleBiFunction}, a plain function, or any object that has the method `applyAsDouble`. */
export type ToDoubleBiFunctionLike<T, U> = Like<"applyAsDouble", (first: T, second: U) => number>;

/** A function that takes a `T` and a `U` and returns a `double`. */
@FunctionalInterface
export abstract class ToDoubleBiFunction<in T, in U> extends Functional("applyAsDouble", { arity: 2 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof ToDoubleBiFunction.from;

  /** Applies this function to the two arguments, and returns the result. */
  abstract applyAsDouble(first: T, second: U): number;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: ToDoubleBiFunction<this[0], this[1]>;
  like: ToDoubleBiFunctionLike<this[0], this[1]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToDoubleBiFunction}, an arrow, or any object with the method `applyAsDouble`. */
export type ToDoubleBiFunctionLike<T, U> = Like<"applyAsDouble", (first: T, second: U) => number>;

/** A function from a `T` and a `U` to a `double`. */
@FunctionalInterface
export abstract class ToDoubleBiFunction<in T, in U> extends Functional("applyAsDouble", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ToDoubleBiFunction.from;

  /** Returns the result for the pair. */
  abstract applyAsDouble(first: T, second: U): number;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ToDoubleBiFunction<this[0], this[1]>;
  like: ToDoubleBiFunctionLike<this[0], this[1]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToIntBiFunction}, a plain function, or any object that has the method `applyAsInt`. */
export type ToIntBiFunctionLike<T, U> = Like<"applyAsInt", (first: T, second: U) => number>;

/** A function that takes a `T` and a `U` and returns an `int`. */
@FunctionalInterface
export abstract class ToIntBiFunction<in T, in U> extends Functional("applyAsInt", { arity: 2 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof ToIntBiFunction.from;

  /** Applies this function to the two arguments, and returns the result. */
  abstract applyAsInt(first: T, second: U): number;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: ToIntBiFunction<this[0], this[1]>;
  like: ToIntBiFunctionLike<this[0], this[1]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToLongBiFunction}, a plain function, or any object that has the method `applyAsLong`. */
export type ToLongBiFunctionLike<T, U> = Like<"applyAsLong", (first: T, second: U) => bigint>;

/** A function that takes a `T` and a `U` and returns a `long`. */
@FunctionalInterface
export abstract class ToLongBiFunction<in T, in U> extends Functional("applyAsLong", { arity: 2 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof ToLongBiFunction.from;

  /** Applies this function to the two arguments, and returns the result. */
  abstract applyAsLong(first: T, second: U): bigint;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: ToLongBiFunction<this[0], this[1]>;
  like: ToLongBiFunctionLike<this[0], this[1]>;
}

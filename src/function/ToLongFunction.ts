import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToLongFunction}, a plain function, or any object that has the method `applyAsLong`. */
export type ToLongFunctionLike<T> = Like<"applyAsLong", (value: T) => bigint>;

/** A function that takes a `T` and returns a `long`. */
@FunctionalInterface
export abstract class ToLongFunction<in T> extends Functional("applyAsLong", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof ToLongFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsLong(value: T): bigint;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: ToLongFunction<this[0]>;
  like: ToLongFunctionLike<this[0]>;
}

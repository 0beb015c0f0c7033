import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToIntFunction}, a plain function, or any object that has the method `applyAsInt`. */
export type ToIntFunctionLike<T> = Like<"applyAsInt", (value: T) => number>;

/** A function that takes a `T` and returns an `int`. */
@FunctionalInterface
export abstract class ToIntFunction<in T> extends Functional("applyAsInt", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof ToIntFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract applyAsInt(value: T): number;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: ToIntFunction<this[0]>;
  like: ToIntFunctionLike<this[0]>;
}

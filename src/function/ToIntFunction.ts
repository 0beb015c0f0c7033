import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToIntFunction}, an arrow, or any object with the method `applyAsInt`. */
export type ToIntFunctionLike<T> = Like<"applyAsInt", (value: T) => number>;

/** A function from a `T` to an `int`. */
@FunctionalInterface
export abstract class ToIntFunction<in T> extends Functional("applyAsInt", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ToIntFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsInt(value: T): number;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ToIntFunction<this[0]>;
  like: ToIntFunctionLike<this[0]>;
}

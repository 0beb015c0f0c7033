import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToLongFunction}, an arrow, or any object with the method `applyAsLong`. */
export type ToLongFunctionLike<T> = Like<"applyAsLong", (value: T) => bigint>;

/** A function from a `T` to a `long`. */
@FunctionalInterface
export abstract class ToLongFunction<in T> extends Functional("applyAsLong", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ToLongFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsLong(value: T): bigint;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ToLongFunction<this[0]>;
  like: ToLongFunctionLike<this[0]>;
}

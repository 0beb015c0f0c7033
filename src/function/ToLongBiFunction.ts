import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToLongBiFunction}, an arrow, or any object with the method `applyAsLong`. */
export type ToLongBiFunctionLike<T, U> = Like<"applyAsLong", (first: T, second: U) => bigint>;

/** A function from a `T` and a `U` to a `long`. */
@FunctionalInterface
export abstract class ToLongBiFunction<in T, in U> extends Functional("applyAsLong", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ToLongBiFunction.from;

  /** Returns the result for the pair. */
  abstract applyAsLong(first: T, second: U): bigint;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ToLongBiFunction<this[0], this[1]>;
  like: ToLongBiFunctionLike<this[0], this[1]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link ToIntBiFunction}, an arrow, or any object with the method `applyAsInt`. */
export type ToIntBiFunctionLike<T, U> = Like<"applyAsInt", (first: T, second: U) => number>;

/** A function from a `T` and a `U` to an `int`. */
@FunctionalInterface
export abstract class ToIntBiFunction<in T, in U> extends Functional("applyAsInt", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ToIntBiFunction.from;

  /** Returns the result for the pair. */
  abstract applyAsInt(first: T, second: U): number;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ToIntBiFunction<this[0], this[1]>;
  like: ToIntBiFunctionLike<this[0], this[1]>;
}

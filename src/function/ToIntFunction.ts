import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** A {@link ToIntFunction}, an arrow, or any object with the method `applyAsInt`. */
export type ToIntFunctionLike<T> = Like<"applyAsInt", (value: T) => number>;

/** A function from a `T` to an `int`. */
@FunctionalInterface
export abstract class ToIntFunction<in T> extends Functional("applyAsInt", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, C = void>(this: Only<typeof ToIntFunction, C>, lambda: ToIntFunctionLike<T>) => ToIntFunction<T>
  >;
  /** The same as `from`. */
  declare static of: typeof ToIntFunction.from;

  /** Returns the result for `value`. */
  abstract applyAsInt(value: T): number;
}

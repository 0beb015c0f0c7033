import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** A {@link ToLongBiFunction}, an arrow, or any object with the method `applyAsLong`. */
export type ToLongBiFunctionLike<T, U> = Like<"applyAsLong", (first: T, second: U) => bigint>;

/** A function from a `T` and a `U` to a `long`. */
@FunctionalInterface
export abstract class ToLongBiFunction<in T, in U> extends Functional("applyAsLong", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, U, C = void>(
      this: Only<typeof ToLongBiFunction, C>,
      lambda: ToLongBiFunctionLike<T, U>,
    ) => ToLongBiFunction<T, U>
  >;
  /** The same as `from`. */
  declare static of: typeof ToLongBiFunction.from;

  /** Returns the result for the pair. */
  abstract applyAsLong(first: T, second: U): bigint;
}

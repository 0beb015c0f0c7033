import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** A {@link LongFunction}, an arrow, or any object with the method `apply`. */
export type LongFunctionLike<R> = Like<"apply", (value: bigint) => R>;

/** A function from a `long` to an `R`. */
@FunctionalInterface
export abstract class LongFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <R, C = void>(this: Only<typeof LongFunction, C>, lambda: LongFunctionLike<R>) => LongFunction<R>
  >;
  /** The same as `from`. */
  declare static of: typeof LongFunction.from;

  /** Returns the result for `value`. */
  abstract apply(value: bigint): R;
}

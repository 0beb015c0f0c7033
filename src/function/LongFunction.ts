import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongFunction}, an arrow, or any object with the method `apply`. */
export type LongFunctionLike<R> = Like<"apply", (value: bigint) => R>;

/** A function from a `long` to an `R`. */
@FunctionalInterface
export abstract class LongFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof LongFunction.from;

  /** Returns the result for `value`. */
  abstract apply(value: bigint): R;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: LongFunction<this[0]>;
  like: LongFunctionLike<this[0]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongFunction}, a plain function, or any object that has the method `apply`. */
export type LongFunctionLike<R> = Like<"apply", (value: bigint) => R>;

/** A function that takes a `long` and returns an `R`. */
@FunctionalInterface
export abstract class LongFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof LongFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract apply(value: bigint): R;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: LongFunction<this[0]>;
  like: LongFunctionLike<this[0]>;
}

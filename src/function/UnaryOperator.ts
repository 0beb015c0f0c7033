import { implement } from "../core/adapters.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import { Function } from "./Function.js";

/** A {@link UnaryOperator}, a plain function, or any object that has the method `apply`. */
export type UnaryOperatorLike<T> = Like<"apply", (value: T) => T>;

/**
 * A function whose result has the same type as its argument. `andThen` and `compose` return a `Function`.
 * Unlike in Java, a `Function<T, T>` is assignable to the type `UnaryOperator<T>`, although it is not an
 * instance of this class.
 *
 * @example
 * const shout = UnaryOperator.from((s: string) => `${s}!`);
 * shout.andThen(shout) instanceof UnaryOperator // => false
 */
@FunctionalInterface
export abstract class UnaryOperator<in out T> extends Function<T, T> {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof UnaryOperator.from;

  /** Returns an operator that returns its argument unchanged. */
  static override identity<T>(this: void): UnaryOperator<T> {
    return implement(UnaryOperator<T>, (value) => value);
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: UnaryOperator<this[0]>;
  like: UnaryOperatorLike<this[0]>;
}

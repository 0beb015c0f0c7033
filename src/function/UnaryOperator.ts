import { implement } from "../core/adapters.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import { Function } from "./Function.js";

/** A {@link UnaryOperator}, an arrow, or any object with the method `apply`. */
export type UnaryOperatorLike<T> = Like<"apply", (value: T) => T>;

/**
 * A function whose result has the type of its argument. Its `andThen` and `compose` give a `Function`, which here also
 * fits the type `UnaryOperator`.
 *
 * @example
 * const shout = UnaryOperator.from((s: string) => `${s}!`);
 * shout.andThen(shout) instanceof UnaryOperator // => false
 */
@FunctionalInterface
export abstract class UnaryOperator<in out T> extends Function<T, T> {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof UnaryOperator.from;

  /** Returns the operator whose result is its argument. */
  static override identity<T>(this: void): UnaryOperator<T> {
    return implement(UnaryOperator<T>, (value) => value);
  }
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: UnaryOperator<this[0]>;
  like: UnaryOperatorLike<this[0]>;
}

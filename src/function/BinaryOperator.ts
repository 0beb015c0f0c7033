import { implement } from "../core/adapters.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import type { Uncallable } from "../core/types/overloads.js";
import type { ComparatorLike } from "../util/Comparator.js";
import { greaterBy, lesserBy } from "../util/internal/comparing.js";
import { BiFunction } from "./BiFunction.js";

/** A {@link BinaryOperator}, a plain function, or any object that has the method `apply`. */
export type BinaryOperatorLike<T> = Like<"apply", (left: T, right: T) => T>;

/**
 * A function that takes two values of the same type and returns a value of that type.
 *
 * @example Stream.of("a", "b").reduce(BinaryOperator.from((left, right) => right + left)) // => Optional[ba]
 */
@FunctionalInterface
export abstract class BinaryOperator<in out T> extends BiFunction<T, T, T> {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof BinaryOperator.from;

  /**
   * Returns an operator that picks the smaller of two values according to `comparator`. If the comparator
   * returns 0, it picks the first value.
   *
   * @example BinaryOperator.minBy(Comparator.comparing((s: string) => s.length)).apply("b", "a") // => b
   */
  static minBy<T>(this: void, comparator: ComparatorLike<T>): BinaryOperator<T>;
  /** @hidden See `Deferred`. */
  static minBy<T>(this: void, ...none: Uncallable): () => T;
  /** @hidden See `Uncallable`. */
  static minBy<T, This = unknown>(
    this: This,
    comparator: ComparatorLike<T>,
    ...none: Uncallable<This>
  ): BinaryOperator<T>;
  static minBy<T>(this: void, comparator: ComparatorLike<T>): unknown {
    return implement(BinaryOperator<T>, lesserBy(comparator));
  }

  /**
   * Returns an operator that picks the larger of two values according to `comparator`. If the comparator
   * returns 0, it picks the first value.
   *
   * @example BinaryOperator.maxBy(Comparator.comparing((s: string) => s.length)).apply("a", "b") // => a
   */
  static maxBy<T>(this: void, comparator: ComparatorLike<T>): BinaryOperator<T>;
  /** @hidden See `Deferred`. */
  static maxBy<T>(this: void, ...none: Uncallable): () => T;
  /** @hidden See `Uncallable`. */
  static maxBy<T, This = unknown>(
    this: This,
    comparator: ComparatorLike<T>,
    ...none: Uncallable<This>
  ): BinaryOperator<T>;
  static maxBy<T>(this: void, comparator: ComparatorLike<T>): unknown {
    return implement(BinaryOperator<T>, greaterBy(comparator));
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: BinaryOperator<this[0]>;
  like: BinaryOperatorLike<this[0]>;
}

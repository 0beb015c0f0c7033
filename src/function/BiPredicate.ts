import { chained, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { BI_AND, BI_NOT, BI_OR } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link BiPredicate}, a plain function, or any object that has the method `test`. */
export type BiPredicateLike<T, U> = Like<"test", (first: T, second: U) => boolean>;

/**
 * A function that tests two values and returns a boolean.
 *
 * @example BiPredicate.from((s: string, n: number) => s.length === n).test("fig", 3) // => true
 */
@FunctionalInterface
export abstract class BiPredicate<in T, in U> extends Functional("test", {
  arity: 2,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof BiPredicate.from;

  /** Returns whether the two arguments match this predicate. */
  abstract test(first: T, second: U): boolean;

  /**
   * Returns the logical AND of this predicate and `other`. If this predicate returns false, `other` is not
   * called.
   *
   * @example BiPredicate.from((a: number, b: number) => b !== 0).and((a, b) => a % b === 0).test(4, 0) // => false
   */
  and(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    return chained(BiPredicate<T, U>, BI_AND, this, other);
  }

  /**
   * Returns the logical OR of this predicate and `other`. If this predicate returns true, `other` is not
   * called.
   *
   * @example BiPredicate.from((a: number, b: number) => a < b).or(Objects.equals).test(2, 2) // => true
   */
  or(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    return chained(BiPredicate<T, U>, BI_OR, this, other);
  }

  /**
   * Returns a predicate that gives the opposite result of this predicate.
   *
   * @example BiPredicate.from(Objects.equals).negate().test([1], [1]) // => false
   */
  negate(): BiPredicate<T, U> {
    return oppositeOf(BiPredicate<T, U>, BI_NOT, this);
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: BiPredicate<this[0], this[1]>;
  like: BiPredicateLike<this[0], this[1]>;
}

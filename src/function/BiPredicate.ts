import { combine, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { BI_AND, BI_NOT, BI_OR } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link BiPredicate}, an arrow, or any object with the method `test`. */
export type BiPredicateLike<T, U> = Like<"test", (first: T, second: U) => boolean>;

/**
 * A yes-or-no question about two values.
 *
 * @example BiPredicate.from((s: string, n: number) => s.length === n).test("fig", 3) // => true
 */
@FunctionalInterface
export abstract class BiPredicate<in T, in U> extends Functional("test", {
  arity: 2,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof BiPredicate.from;

  /** Tells whether the pair passes. */
  abstract test(first: T, second: U): boolean;

  /**
   * Returns the predicate that holds when both do. `other` is not called if this one fails.
   *
   * @example BiPredicate.from((a: number, b: number) => b !== 0).and((a, b) => a % b === 0).test(4, 0) // => false
   */
  and(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    return combine(BiPredicate<T, U>, BI_AND, this, other);
  }

  /**
   * Returns the predicate that holds when either does. `other` is not called if this one holds.
   *
   * @example BiPredicate.from((a: number, b: number) => a < b).or(Objects.equals).test(2, 2) // => true
   */
  or(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    return combine(BiPredicate<T, U>, BI_OR, this, other);
  }

  /**
   * Returns the predicate that holds when this one does not.
   *
   * @example BiPredicate.from(Objects.equals).negate().test([1], [1]) // => false
   */
  negate(): BiPredicate<T, U> {
    return oppositeOf(BiPredicate<T, U>, BI_NOT, this);
  }
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: BiPredicate<this[0], this[1]>;
  like: BiPredicateLike<this[0], this[1]>;
}

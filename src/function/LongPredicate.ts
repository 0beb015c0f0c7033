import { chained, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, NOT, OR } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongPredicate}, a plain function, or any object that has the method `test`. */
export type LongPredicateLike = Like<"test", (value: bigint) => boolean>;

/** A function that tests a `long` and returns a boolean. */
@FunctionalInterface
export abstract class LongPredicate extends Functional("test", {
  arity: 1,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<LongPredicate>;
  /** An alias of `from`. */
  declare static of: typeof LongPredicate.from;

  /** Returns whether `value` matches this predicate. */
  abstract test(value: bigint): boolean;

  /**
   * Returns the logical AND of this predicate and `other`. If this predicate returns false, `other` is not
   * called.
   */
  and(other: LongPredicateLike): LongPredicate {
    return chained(LongPredicate, AND, this, other);
  }

  /**
   * Returns the logical OR of this predicate and `other`. If this predicate returns true, `other` is not
   * called.
   */
  or(other: LongPredicateLike): LongPredicate {
    return chained(LongPredicate, OR, this, other);
  }

  /** Returns a predicate that gives the opposite result of this predicate. */
  negate(): LongPredicate {
    return oppositeOf(LongPredicate, NOT, this);
  }
}

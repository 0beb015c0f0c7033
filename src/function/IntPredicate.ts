import { chained, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, NOT, OR } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntPredicate}, a plain function, or any object that has the method `test`. */
export type IntPredicateLike = Like<"test", (value: number) => boolean>;

/** A function that tests an `int` and returns a boolean. */
@FunctionalInterface
export abstract class IntPredicate extends Functional("test", {
  arity: 1,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<IntPredicate>;
  /** An alias of `from`. */
  declare static of: typeof IntPredicate.from;

  /** Returns whether `value` matches this predicate. */
  abstract test(value: number): boolean;

  /**
   * Returns the logical AND of this predicate and `other`. If this predicate returns false, `other` is not
   * called.
   */
  and(other: IntPredicateLike): IntPredicate {
    return chained(IntPredicate, AND, this, other);
  }

  /**
   * Returns the logical OR of this predicate and `other`. If this predicate returns true, `other` is not
   * called.
   */
  or(other: IntPredicateLike): IntPredicate {
    return chained(IntPredicate, OR, this, other);
  }

  /** Returns a predicate that gives the opposite result of this predicate. */
  negate(): IntPredicate {
    return oppositeOf(IntPredicate, NOT, this);
  }
}

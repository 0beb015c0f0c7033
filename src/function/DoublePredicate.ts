import { combine, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, NOT, OR } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoublePredicate}, an arrow, or any object with the method `test`. */
export type DoublePredicateLike = Like<"test", (value: number) => boolean>;

/** A yes-or-no question about a `double`. */
@FunctionalInterface
export abstract class DoublePredicate extends Functional("test", {
  arity: 1,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoublePredicate>;
  /** The same as `from`. */
  declare static of: typeof DoublePredicate.from;

  /** Tells whether `value` passes. */
  abstract test(value: number): boolean;

  /** Returns the predicate that holds when both do. `other` is not called if this one fails. */
  and(other: DoublePredicateLike): DoublePredicate {
    return combine(DoublePredicate, AND, this, other);
  }

  /** Returns the predicate that holds when either does. `other` is not called if this one holds. */
  or(other: DoublePredicateLike): DoublePredicate {
    return combine(DoublePredicate, OR, this, other);
  }

  /** Returns the predicate that holds when this one does not. */
  negate(): DoublePredicate {
    return oppositeOf(DoublePredicate, NOT, this);
  }
}

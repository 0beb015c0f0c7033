import { combine, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, NOT, OR } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntPredicate}, an arrow, or any object with the method `test`. */
export type IntPredicateLike = Like<"test", (value: number) => boolean>;

/** A yes-or-no question about an `int`. */
@FunctionalInterface
export abstract class IntPredicate extends Functional("test", {
  arity: 1,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<IntPredicate>;
  /** The same as `from`. */
  declare static of: typeof IntPredicate.from;

  /** Tells whether `value` passes. */
  abstract test(value: number): boolean;

  /** Returns the predicate that holds when both do. `other` is not called if this one fails. */
  and(other: IntPredicateLike): IntPredicate {
    return combine(IntPredicate, AND, this, other);
  }

  /** Returns the predicate that holds when either does. `other` is not called if this one holds. */
  or(other: IntPredicateLike): IntPredicate {
    return combine(IntPredicate, OR, this, other);
  }

  /** Returns the predicate that holds when this one does not. */
  negate(): IntPredicate {
    return oppositeOf(IntPredicate, NOT, this);
  }
}

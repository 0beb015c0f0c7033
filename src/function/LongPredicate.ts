import { combine, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, NOT, OR } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongPredicate}, an arrow, or any object with the method `test`. */
export type LongPredicateLike = Like<"test", (value: bigint) => boolean>;

/** A yes-or-no question about a `long`. */
@FunctionalInterface
export abstract class LongPredicate extends Functional("test", {
  arity: 1,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<LongPredicate>;
  /** The same as `from`. */
  declare static of: typeof LongPredicate.from;

  /** Tells whether `value` passes. */
  abstract test(value: bigint): boolean;

  /** Returns the predicate that holds when both do. `other` is not called if this one fails. */
  and(other: LongPredicateLike): LongPredicate {
    return combine(LongPredicate, AND, this, other);
  }

  /** Returns the predicate that holds when either does. `other` is not called if this one holds. */
  or(other: LongPredicateLike): LongPredicate {
    return combine(LongPredicate, OR, this, other);
  }

  /** Returns the predicate that holds when this one does not. */
  negate(): LongPredicate {
    return oppositeOf(LongPredicate, NOT, this);
  }
}

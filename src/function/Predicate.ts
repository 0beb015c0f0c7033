import { implement } from "../core/adapters.js";
import { combine, negation } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, OR } from "../core/operators.js";
import type { builtInDefaults, GenericFactory, Like, Only } from "../core/types.js";
import { isEqualTo } from "../lang/equality.js";

/** A {@link Predicate}, an arrow, or any object with the method `test`. */
export type PredicateLike<T> = Like<"test", (value: T) => boolean>;

/** A yes-or-no question about a value. */
@FunctionalInterface({ defaults: ["and", "or", "negate"] })
export abstract class Predicate<in T> extends Functional("test", { arity: 1, sync: true }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<{
    <T, S extends T, C = void>(
      this: Only<typeof Predicate, C>,
      guard: GuardLike<T, S>,
    ): Predicate.Guard<T, S>;
    <T, C = void>(this: Only<typeof Predicate, C>, lambda: PredicateLike<T>): Predicate<T>;
  }>;
  /** The same as `from`. */
  declare static of: typeof Predicate.from;
  /** @hidden */
  declare static readonly [builtInDefaults]: "and" | "or" | "negate";

  /** Tells whether `value` passes. */
  abstract test(value: T): boolean;

  /** Returns the predicate that holds when both do. `other` is not called if this one fails. */
  and(other: PredicateLike<T>): Predicate<T> {
    return combine(Predicate<T>, AND, this, other);
  }

  /** Returns the predicate that holds when either does. `other` is not called if this one holds. */
  or(other: PredicateLike<T>): Predicate<T> {
    return combine(Predicate<T>, OR, this, other);
  }

  /** Returns the predicate that holds when this one does not. */
  negate(): Predicate<T> {
    return negation(Predicate<T>, this);
  }

  /** Returns the predicate that holds for values equal to `target`, by the `equals` of `target`. */
  static isEqual<T>(target: unknown): Predicate<T> {
    return implement(Predicate<T>, (value) => isEqualTo(target, value));
  }

  /** Returns `target.negate()`, for a target that may be a bare arrow. */
  static not<T>(target: PredicateLike<T>): Predicate<T> {
    return Predicate.from(target).negate();
  }
}

/** The nested types of Predicate. */
export declare namespace Predicate {
  /** A predicate made from a type guard. It narrows a `T` that passes to an `S`. */
  interface Guard<T, S extends T> extends Predicate<T> {
    /** Tells whether `value` is an `S`. */
    test(value: T): value is S;
    /** Returns the guard for what passes both. */
    and<U extends S>(other: GuardLike<S, U>): Guard<T, U>;
    /** Returns the predicate that holds when both do. `other` sees only values that are an `S`. */
    and(other: PredicateLike<S>): Predicate<T>;
    /** @hidden Lets a guard stand for any narrower Predicate. */
    and(other: PredicateLike<T>): Predicate<T>;
    /** Returns the guard for what passes either. */
    or<U extends T>(other: GuardLike<T, U>): Guard<T, S | U>;
    /** Returns the predicate that holds when either does. */
    or(other: PredicateLike<T>): Predicate<T>;
  }
}

/** A type guard, as an arrow or as the method `test` of an object. */
export type GuardLike<T, S extends T> = Like<"test", (value: T) => value is S>;

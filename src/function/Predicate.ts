import { implement } from "../core/adapters.js";
import { combine, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, NOT, OR } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import { isEqualTo } from "../internal/values/equality.js";
import type { GuardFactory, Guarding } from "./guards.js";

/** A {@link Predicate}, an arrow, or any object with the method `test`. */
export type PredicateLike<T> = Like<"test", (value: T) => boolean>;

/**
 * A yes-or-no question about a value.
 *
 * @example
 * const isShort = Predicate.from((s: string) => s.length < 4);
 * ["fig", "plum"].filter(isShort.toFunction()) // => [ 'fig' ]
 */
@FunctionalInterface
export abstract class Predicate<in T> extends Functional("test", {
  arity: 1,
  sync: true,
  defaults: ["and", "or", "negate"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic, GuardFactory>;
  /** The same as `from`. */
  declare static of: typeof Predicate.from;

  /** Tells whether `value` passes. */
  abstract test(value: T): boolean;

  /**
   * Returns the predicate that holds when both do. `other` is not called if this one fails.
   *
   * @example Predicate.from((s: string) => s !== "").and((s) => s[0] === "a").test("") // => false
   */
  and(other: PredicateLike<T>): Predicate<T> {
    return combine(Predicate<T>, AND, this, other);
  }

  /**
   * Returns the predicate that holds when either does. `other` is not called if this one holds.
   *
   * @example Predicate.from((n: number) => n < 0).or((n) => n > 9).and((n) => n !== -1).test(-1) // => false
   */
  or(other: PredicateLike<T>): Predicate<T> {
    return combine(Predicate<T>, OR, this, other);
  }

  /**
   * Returns the predicate that holds when this one does not.
   *
   * @example Predicate.from((n: number) => n > 0).and((n) => n < 9).negate().test(10) // => true
   */
  negate(): Predicate<T> {
    return oppositeOf(Predicate<T>, NOT, this);
  }

  /**
   * Returns the predicate that holds for values equal to `target`, by the `equals` of `target`.
   *
   * @example Predicate.isEqual([1, 2]).test([1, 2]) // => true
   */
  static isEqual<T>(this: void, target: unknown): Predicate<T> {
    return implement(Predicate<T>, (value) => isEqualTo(target, value));
  }

  /**
   * Returns `target.negate()`, for a target that may be a bare arrow.
   *
   * @example Stream.of("a", "").filter(Predicate.not((s) => s === "")).toList() // => [ 'a' ]
   */
  static not<T>(this: void, target: PredicateLike<T>): Predicate<T> {
    return Predicate.from(target).negate();
  }
}

/** The nested types of Predicate. */
export declare namespace Predicate {
  /** A predicate made from a type guard. It narrows a `T` that passes to an `S`. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose this name
  interface Guard<T, S extends T> extends Guarding<T, S> {}

  /** A chain of `and` that starts with a null test, so that its later links see only an `S`. */
  interface Guarded<T, S> extends Predicate<T> {
    /** Returns the predicate that holds when both do. `other` never sees what the null test refused. */
    and(other: PredicateLike<S>): Guarded<T, S>;
    /** @hidden Lets the chain stand for any narrower Predicate. */
    and(other: PredicateLike<T>): Predicate<T>;
  }
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: Predicate<this[0]>;
  like: PredicateLike<this[0]>;
}

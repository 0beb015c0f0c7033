import { implement } from "../core/adapters.js";
import { chained, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { AND, NOT, OR } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import { isEqualTo } from "../internal/values/equality.js";
import type { GuardFactory, Guarding } from "./guards.js";

/** A {@link Predicate}, a plain function, or any object that has the method `test`. */
export type PredicateLike<T> = Like<"test", (value: T) => boolean>;

/**
 * A function that tests a value and returns a boolean.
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
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic, GuardFactory>;
  /** An alias of `from`. */
  declare static of: typeof Predicate.from;

  /** Returns whether `value` matches this predicate. */
  abstract test(value: T): boolean;

  /**
   * Returns the logical AND of this predicate and `other`. If this predicate returns false, `other` is not
   * called.
   *
   * @example Predicate.from((s: string) => s !== "").and((s) => s[0] === "a").test("") // => false
   */
  and(other: PredicateLike<T>): Predicate<T> {
    return chained(Predicate<T>, AND, this, other);
  }

  /**
   * Returns the logical OR of this predicate and `other`. If this predicate returns true, `other` is not
   * called.
   *
   * @example Predicate.from((n: number) => n < 0).or((n) => n > 9).and((n) => n !== -1).test(-1) // => false
   */
  or(other: PredicateLike<T>): Predicate<T> {
    return chained(Predicate<T>, OR, this, other);
  }

  /**
   * Returns a predicate that gives the opposite result of this predicate.
   *
   * @example Predicate.from((n: number) => n > 0).and((n) => n < 9).negate().test(10) // => true
   */
  negate(): Predicate<T> {
    return oppositeOf(Predicate<T>, NOT, this);
  }

  /**
   * Returns a predicate that tests whether a value is equal to `target`. It calls `target.equals(value)` if
   * `target` has that method, and otherwise compares as `Objects.equals` does.
   *
   * @example Predicate.isEqual([1, 2]).test([1, 2]) // => true
   */
  static isEqual<T>(this: void, target: unknown): Predicate<T> {
    return implement(Predicate<T>, (value) => isEqualTo(target, value));
  }

  /**
   * Returns the negation of `target`. Unlike `target.negate()`, it also accepts a plain function.
   *
   * @example Stream.of("a", "").filter(Predicate.not((s) => s === "")).toList() // => [ 'a' ]
   */
  static not<T>(this: void, target: PredicateLike<T>): Predicate<T> {
    return Predicate.from(target).negate();
  }
}

/** The types that are nested in `Predicate`. */
export declare namespace Predicate {
  /** A predicate that is made from a type guard. It narrows a matching `T` to `S`. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose this name
  interface Guard<T, S extends T> extends Guarding<T, S> {}

  /**
   * A chain of `and` calls that starts with a null check. The later predicates in the chain receive only
   * values of the non-null type `S`.
   */
  interface Guarded<T, S> extends Predicate<T> {
    /**
     * Returns the logical AND of this predicate and `other`. `other` is never called with a value that failed
     * the null check.
     */
    and(other: PredicateLike<S>): Guarded<T, S>;
    /** @hidden Makes the chain assignable to a Predicate of any narrower type. */
    and(other: PredicateLike<T>): Predicate<T>;
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: Predicate<this[0]>;
  like: PredicateLike<this[0]>;
}

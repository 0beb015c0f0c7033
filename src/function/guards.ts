/** The types that preserve a type guard through `Predicate.from` and `and`. */
import type { Lambda } from "../core/types/basics.js";
import type { IsItself } from "../core/types/factories.js";
import type { AnyGuard, Like } from "../core/types/like.js";
import type { OnlyIf, Seen } from "../core/types/overloads.js";
import type { Predicate, PredicateLike } from "./Predicate.js";

/** A type guard, as an arrow or as the method `test` of an object. */
type GuardLike<T, S extends T> = Like<"test", (value: T) => value is S>;

/** The overloads of `Predicate.from` that preserve a type guard. */
export type GuardFactory = {
  /** Wraps an object whose `test` method is a type guard. The resulting predicate narrows types too. */
  <T, S extends T, C = void, F extends Lambda = Lambda, Erased extends never = never>(
    this: C,
    guard: GuardLike<T, S> | Seen<F> | Erased,
    ...only: OnlyIf<IsItself<C, typeof Predicate.prototype> | (Lambda extends F ? true : false)> | Erased
  ): Predicate.Guard<T, S> | Erased;
  /** Wraps a type guard. The resulting predicate narrows types too. */
  <T, S extends T, C = void, F extends Lambda = AnyGuard, Erased extends never = never>(
    this: C,
    guard: ((value: T) => value is S) | Seen<F> | Erased,
    ...only: OnlyIf<IsItself<C, typeof Predicate.prototype> | (F extends AnyGuard ? true : false)> | Erased
  ): Predicate.Guard<T, S> | Erased;
};

/** The members of `Predicate.Guard`. */
export interface Guarding<T, S extends T> extends Predicate<T> {
  /** Returns whether `value` is an `S`, and narrows its type. */
  test(value: T): value is S;
  /** Returns a type guard for the values that match both this guard and `other`. */
  and<U extends S>(other: GuardLike<S, U>): Predicate.Guard<T, U>;
  /**
   * Returns the logical AND of this guard and `other`. `other` is called only with values of the narrowed
   * type `S`.
   */
  and<U extends S = S>(other: NextTest<T, S, U>): After<T, S, U>;
  /** @hidden Makes a guard assignable to a Predicate of any narrower type. */
  and(other: PredicateLike<T>): Predicate<T>;
  /** Returns a type guard for the values that match this guard or `other`. */
  or<U extends T>(other: GuardLike<T, U>): Predicate.Guard<T, S | U>;
  /** Returns the logical OR of this guard and `other`. If this guard returns true, `other` is not called. */
  or(other: PredicateLike<T>): Predicate<T>;
}

/**
 * The argument of `and` on a guard from `T` to `S`. It must accept every `S`, unless the guard is a null
 * check. Then it may take a narrower `U`, as in
 * `Predicate.from(Objects.nonNull).and((s: string) => s !== "")`.
 */
type NextTest<T, S, U> = PredicateLike<U> & ([T] extends [S | null | undefined] ? unknown : PredicateLike<S>);

/**
 * The result of that `and`. If the guard rejects only null and undefined, the result is a `Guarded`, so that
 * later calls of `and` also receive non-null values.
 */
type After<T, S extends T, U> = [T] extends [S | null | undefined]
  ? Predicate.Guarded<[S] extends [U] ? T : U | Exclude<T & (null | undefined), S>, U>
  : Predicate<T>;

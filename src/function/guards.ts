/** How a type guard stays one through `Predicate.from` and `and`. */
import type { Lambda } from "../core/types/basics.js";
import type { IsItself } from "../core/types/factories.js";
import type { AnyGuard, Like } from "../core/types/like.js";
import type { OnlyIf, Seen } from "../core/types/overloads.js";
import type { Predicate, PredicateLike } from "./Predicate.js";

/** A type guard, as an arrow or as the method `test` of an object. */
type GuardLike<T, S extends T> = Like<"test", (value: T) => value is S>;

/** The part of `from` that keeps a type guard one. */
export type GuardFactory = {
  /** Adapts an object whose `test` is a type guard. */
  <T, S extends T, C = void, F extends Lambda = Lambda, Erased extends never = never>(
    this: C,
    guard: GuardLike<T, S> | Seen<F> | Erased,
    ...only: OnlyIf<IsItself<C, typeof Predicate.prototype> | (Lambda extends F ? true : false)> | Erased
  ): Predicate.Guard<T, S> | Erased;
  /** Adapts a type guard. */
  <T, S extends T, C = void, F extends Lambda = AnyGuard, Erased extends never = never>(
    this: C,
    guard: ((value: T) => value is S) | Seen<F> | Erased,
    ...only: OnlyIf<IsItself<C, typeof Predicate.prototype> | (F extends AnyGuard ? true : false)> | Erased
  ): Predicate.Guard<T, S> | Erased;
};

/** The members of `Predicate.Guard`. */
export interface Guarding<T, S extends T> extends Predicate<T> {
  /** Tells whether `value` is an `S`. */
  test(value: T): value is S;
  /** Returns the guard for what passes both. */
  and<U extends S>(other: GuardLike<S, U>): Predicate.Guard<T, U>;
  /** Returns the predicate that holds when both do. `other` sees only values that are an `S`. */
  and<U extends S = S>(other: NextTest<T, S, U>): After<T, S, U>;
  /** @hidden Lets a guard stand for any narrower Predicate. */
  and(other: PredicateLike<T>): Predicate<T>;
  /** Returns the guard for what passes either. */
  or<U extends T>(other: GuardLike<T, U>): Predicate.Guard<T, S | U>;
  /** Returns the predicate that holds when either does. */
  or(other: PredicateLike<T>): Predicate<T>;
}

/** A test of a `U` after a guard from `T` to `S`. Only after a null test can the result narrow to a `U` too. */
type NextTest<T, S, U> = PredicateLike<U> & ([T] extends [S | null | undefined] ? unknown : PredicateLike<S>);

/** A guard from `T` to `S`, and then a test of a `U`. If the guard refuses only null, it covers the tests to come. */
type After<T, S extends T, U> = [T] extends [S | null | undefined]
  ? Predicate.Guarded<[S] extends [U] ? T : U | Exclude<T & (null | undefined), S>, U>
  : Predicate<T>;

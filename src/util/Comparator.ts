/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `equals` is inherited at run time */
import { implement, lambdaOf } from "../core/adapters.js";
import { chained, oppositeOf } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { INSPECT } from "../core/inspection.js";
import { BI_OR, SWAP } from "../core/operators.js";
import { shared } from "../core/shared.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import type { Mapper } from "../core/types/mappers.js";
import type { Uncallable } from "../core/types/overloads.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { ToDoubleFunction, type ToDoubleFunctionLike } from "../function/ToDoubleFunction.js";
import { ToIntFunction, type ToIntFunctionLike } from "../function/ToIntFunction.js";
import { ToLongFunction, type ToLongFunctionLike } from "../function/ToLongFunction.js";
import { hasMethod } from "../internal/values/kinds.js";
import { compareNaturally, type Ordered } from "../internal/values/naturalOrder.js";
import { Double } from "../lang/Double.js";
import { Integer } from "../lang/Integer.js";
import { Long } from "../lang/Long.js";

/** A {@link Comparator}, a plain function, or any object that has the method `compare`. */
export type ComparatorLike<T> = Like<"compare", (a: T, b: T) => number>;

/**
 * A function that compares two values, and so defines a sort order.
 *
 * @example [10, 9, 100].sort(Comparator.naturalOrder().toFunction()) // => [ 9, 10, 100 ]
 */
@FunctionalInterface
export abstract class Comparator<in T> extends Functional("compare", {
  arity: 2,
  sync: true,
  defaults: ["reversed", "thenComparing", "thenComparingInt", "thenComparingLong", "thenComparingDouble"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof Comparator.from;

  /**
   * Returns a negative number if `a` comes before `b`, a positive number if `a` comes after `b`, and 0 if
   * they are equal in this order.
   */
  abstract compare(a: T, b: T): number;

  /**
   * Returns a comparator that sorts in the reverse order.
   *
   * @example
   * const order = Comparator.comparing((s: string) => s.length).thenComparing((s) => s);
   * Stream.of("a", "bb", "c").sorted(order.reversed()).toList() // => [ 'bb', 'c', 'a' ]
   */
  reversed(): Comparator<T> {
    return oppositeOf(Comparator<T>, SWAP, this);
  }

  /**
   * Returns a comparator that uses the comparator `other` when this comparator returns 0. A function is
   * treated as a comparator if it declares two parameters.
   *
   * @example
   * const order = Comparator.comparing((s: string) => s.length).thenComparing(Comparator.reverseOrder());
   * Stream.of("bb", "a", "c").sorted(order).toList() // => [ 'c', 'a', 'bb' ]
   */
  thenComparing(other: ComparatorLike<T>): Comparator<T>;
  /**
   * Returns a comparator that compares by `key`, in natural order, when this comparator returns 0. A function
   * is treated as a key extractor if it declares one parameter.
   *
   * @example
   * const order = Comparator.comparing((s: string) => s.length).thenComparing((s) => s[1]);
   * Stream.of("ab", "c", "ba").sorted(order).toList() // => [ 'c', 'ba', 'ab' ]
   */
  thenComparing(key: FunctionLike<T, Ordered>): Comparator<T>;
  /**
   * Returns a comparator that compares by `key` when this comparator returns 0. The keys are compared with
   * `keyOrder`.
   */
  thenComparing<U>(key: FunctionLike<T, U>, keyOrder: ComparatorLike<U>): Comparator<T>;
  thenComparing(
    next: ComparatorLike<T> | FunctionLike<T, Ordered>,
    ...keyOrder: [] | [ComparatorLike<Ordered>]
  ): Comparator<T> {
    if (keyOrder.length === 1) {
      return this.thenComparing(Comparator.comparing(next as FunctionLike<T, Ordered>, ...keyOrder));
    }
    return isKeyExtractor(next)
      ? this.thenComparing(Comparator.comparing(next))
      : chained(Comparator<T>, BI_OR, this, next);
  }

  /** Returns a comparator that compares by an `int` key when this comparator returns 0. */
  thenComparingInt(key: ToIntFunctionLike<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingInt(key));
  }

  /** Returns a comparator that compares by a `long` key when this comparator returns 0. */
  thenComparingLong(key: ToLongFunctionLike<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingLong(key));
  }

  /** Returns a comparator that compares by a `double` key when this comparator returns 0. */
  thenComparingDouble(key: ToDoubleFunctionLike<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingDouble(key));
  }

  /**
   * Returns a comparator that compares values by `key`, in natural order. To chain a call such as
   * `.reversed()`, give the parameter of the key function a type: `(user: User) => user.name`.
   *
   * @example Stream.of("fig", "plum").max(Comparator.comparing((s) => s.length)) // => Optional[plum]
   */
  static comparing<T, U extends Ordered = Ordered>(this: void, key: FunctionLike<T, U>): Comparator<T>;
  /** Returns a comparator that compares values by `key`. The keys are compared with `keyOrder`. */
  static comparing<T, U>(this: void, key: Mapper<T, U>, keyOrder: ComparatorLike<U>): Comparator<T>;
  /**
   * Returns a comparator that compares values by `key`, in natural order. This overload accepts
   * `Entry.getKey` and `Entry.getValue`.
   */
  static comparing<T, U extends Ordered>(this: void, key: (value: T) => U): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparing<T>(this: void, ...none: Uncallable): () => T;
  /**
   * Returns a comparator that compares values by `key`. The keys are compared with `keyOrder`. This overload
   * accepts `Entry.getKey` and `Entry.getValue`.
   */
  static comparing<T, U>(this: void, key: (value: T) => U, keyOrder: ComparatorLike<U>): Comparator<T>;
  static comparing<T, U>(this: void, key: FunctionLike<T, U>, ...keyOrder: ComparatorLike<U>[]): unknown {
    const keyOf = lambdaOf(Function, key);
    if (keyOrder.length === 0) {
      return implement(Comparator<T>, (a, b) => compareNaturally(keyOf(a), keyOf(b)));
    }
    const compare = lambdaOf(Comparator, keyOrder[0]);
    return implement(Comparator<T>, (a, b) => compare(keyOf(a), keyOf(b)));
  }

  /**
   * Returns a comparator that compares values by an `int` key.
   *
   * @example Comparator.comparingInt((s: string) => s.length).compare("a", "four") // => -1
   */
  static comparingInt<T>(this: void, key: ToIntFunctionLike<T>): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparingInt<T>(this: void, ...none: Uncallable): () => T;
  /**
   * Returns a comparator that compares values by an `int` key. This overload accepts `Entry.getKey` and
   * `Entry.getValue`.
   */
  static comparingInt<T>(this: void, key: (value: T) => number): Comparator<T>;
  static comparingInt<T>(this: void, key: ToIntFunctionLike<T>): unknown {
    const keyOf = lambdaOf(ToIntFunction, key);
    return implement(Comparator<T>, (a, b) => Integer.compare(keyOf(a), keyOf(b)));
  }

  /** Returns a comparator that compares values by a `long` key, which is a `bigint`. */
  static comparingLong<T>(this: void, key: ToLongFunctionLike<T>): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparingLong<T>(this: void, ...none: Uncallable): () => T;
  /**
   * Returns a comparator that compares values by a `long` key. This overload accepts `Entry.getKey` and
   * `Entry.getValue`.
   */
  static comparingLong<T>(this: void, key: (value: T) => bigint): Comparator<T>;
  static comparingLong<T>(this: void, key: ToLongFunctionLike<T>): unknown {
    const keyOf = lambdaOf(ToLongFunction, key);
    return implement(Comparator<T>, (a, b) => Long.compare(keyOf(a), keyOf(b)));
  }

  /**
   * Returns a comparator that compares values by a `double` key, with `Double.compare`.
   *
   * @example Comparator.comparingDouble((n: number) => n).compare(-0, 0) // => -1
   */
  static comparingDouble<T>(this: void, key: ToDoubleFunctionLike<T>): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparingDouble<T>(this: void, ...none: Uncallable): () => T;
  /**
   * Returns a comparator that compares values by a `double` key. This overload accepts `Entry.getKey` and
   * `Entry.getValue`.
   */
  static comparingDouble<T>(this: void, key: (value: T) => number): Comparator<T>;
  static comparingDouble<T>(this: void, key: ToDoubleFunctionLike<T>): unknown {
    const keyOf = lambdaOf(ToDoubleFunction, key);
    return implement(Comparator<T>, (a, b) => Double.compare(keyOf(a), keyOf(b)));
  }

  /**
   * Returns a comparator that sorts in natural order. It supports numbers, bigints, strings, booleans, dates,
   * objects that have `compareTo`, and the date and decimal types of other libraries. Unlike in Java, 0 and
   * -0 compare as equal.
   *
   * The comparator throws NullPointerException for null. It throws ClassCastException for an unsupported
   * value, and for two values of different types.
   *
   * @example Stream.of("apple", "Zebra").sorted(Comparator.naturalOrder()).toList() // => [ 'Zebra', 'apple' ]
   */
  static naturalOrder<T extends Ordered>(this: void): Comparator<T> {
    return NATURAL_COMPARATOR;
  }

  /**
   * Returns a comparator that sorts in the reverse of natural order.
   *
   * @example Stream.of(9, 100, 10).sorted(Comparator.reverseOrder()).toList() // => [ 100, 10, 9 ]
   */
  static reverseOrder<T extends Ordered>(this: void): Comparator<T> {
    return REVERSE_COMPARATOR;
  }

  /**
   * Returns a comparator that sorts null and undefined before all other values, and compares the other values
   * with `order`. If `order` is null, all non-null values compare as equal.
   *
   * @example
   * Stream.of(2, null, 1).sorted(Comparator.nullsFirst(Comparator.naturalOrder())).toList() // => [ null, 1, 2 ]
   */
  static nullsFirst<T>(
    this: void,
    order: ComparatorLike<T> | null | undefined,
  ): Comparator<T | null | undefined>;
  /** @hidden See `Deferred`. */
  static nullsFirst<T>(this: void, ...none: Uncallable): () => T;
  /** @hidden See `Uncallable`. */
  static nullsFirst<T, This = unknown>(
    this: This,
    order: ComparatorLike<T> | null | undefined,
    ...none: Uncallable<This>
  ): Comparator<T | null | undefined>;
  static nullsFirst<T>(this: void, order: ComparatorLike<T> | null | undefined): unknown {
    return new NullSafeComparator(-1, order == null ? ALL_EQUAL : Comparator.from(order));
  }

  /**
   * Returns a comparator that sorts null and undefined after all other values, and compares the other values
   * with `order`. If `order` is null, all non-null values compare as equal.
   *
   * @example
   * const order = Comparator.nullsLast(Comparator.naturalOrder<number>());
   * Stream.of(1, null, 2).sorted(order.reversed()).toList() // => [ null, 2, 1 ]
   */
  static nullsLast<T>(
    this: void,
    order: ComparatorLike<T> | null | undefined,
  ): Comparator<T | null | undefined>;
  /** @hidden See `Deferred`. */
  static nullsLast<T>(this: void, ...none: Uncallable): () => T;
  /** @hidden See `Uncallable`. */
  static nullsLast<T, This = unknown>(
    this: This,
    order: ComparatorLike<T> | null | undefined,
    ...none: Uncallable<This>
  ): Comparator<T | null | undefined>;
  static nullsLast<T>(this: void, order: ComparatorLike<T> | null | undefined): unknown {
    return new NullSafeComparator(1, order == null ? ALL_EQUAL : Comparator.from(order));
  }
}

/**
 * Java's `Comparator` redeclares `equals`. At run time, the method is the one that every functional interface
 * inherits.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged declaration repeats the parameter
export interface Comparator<in T> {
  /**
   * Returns whether `other` is this comparator, or wraps the same function as this comparator does. A
   * subclass may override it. Unlike in Java, two calls of `reversed()` on one comparator do not give equal
   * results.
   */
  equals(other: unknown): boolean;
}

/** Distinguishes a key extractor from a comparator by its number of parameters, as Java does for a lambda. */
function isKeyExtractor<T>(
  next: ComparatorLike<T> | FunctionLike<T, Ordered>,
): next is FunctionLike<T, Ordered> {
  if (typeof next !== "function") return hasMethod(next, "apply") && !hasMethod(next, "compare");
  if (next.length === 1 || next.length === 2) return next.length === 1;
  throw new TypeError(
    `thenComparing needs a function that declares one parameter (a key) or two (a comparator), not ${next.length}. ` +
      "Wrap it in Function.from or Comparator.from.",
  );
}

const NATURAL_COMPARATOR = shared(implement(Comparator<Ordered>, compareNaturally));
const REVERSE_COMPARATOR = shared(NATURAL_COMPARATOR.reversed());
const ALL_EQUAL = shared(Comparator.from<unknown>(() => 0));

/** As in Java, the comparators that are chained onto this one never see a null either. */
class NullSafeComparator<T> extends Comparator<T | null | undefined> {
  constructor(
    private readonly nullSide: number,
    private readonly order: Comparator<T>,
  ) {
    super();
  }

  compare(a: T | null | undefined, b: T | null | undefined): number {
    if (a == null) return b == null ? 0 : this.nullSide;
    return b == null ? -this.nullSide : this.order.compare(a, b);
  }

  override reversed(): Comparator<T | null | undefined> {
    return new NullSafeComparator(-this.nullSide, this.order.reversed());
  }

  override thenComparing(...args: unknown[]): Comparator<T | null | undefined> {
    return new NullSafeComparator(this.nullSide, this.order.thenComparing(...(args as [ComparatorLike<T>])));
  }

  [INSPECT](): string {
    return "Comparator {}";
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: Comparator<this[0]>;
  like: ComparatorLike<this[0]>;
}

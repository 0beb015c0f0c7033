/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `equals` is inherited at run time */
import { implement, lambdaOf } from "../core/adapters.js";
import { combine, oppositeOf } from "../core/compose.js";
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

/** A {@link Comparator}, an arrow, or any object with the method `compare`. */
export type ComparatorLike<T> = Like<"compare", (a: T, b: T) => number>;

/**
 * An order on values.
 *
 * @example [10, 9, 100].sort(Comparator.naturalOrder().toFunction()) // => [ 9, 10, 100 ]
 */
@FunctionalInterface
export abstract class Comparator<in T> extends Functional("compare", {
  arity: 2,
  sync: true,
  defaults: ["reversed", "thenComparing", "thenComparingInt", "thenComparingLong", "thenComparingDouble"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof Comparator.from;

  /** Returns a negative number, zero or a positive number as `a` comes before, with or after `b`. */
  abstract compare(a: T, b: T): number;

  /**
   * Returns the opposite order.
   *
   * @example
   * const order = Comparator.comparing((s: string) => s.length).thenComparing((s) => s);
   * Stream.of("a", "bb", "c").sorted(order.reversed()).toList() // => [ 'bb', 'c', 'a' ]
   */
  reversed(): Comparator<T> {
    return oppositeOf(Comparator<T>, SWAP, this);
  }

  /**
   * Returns this order with its ties broken by `other`. An arrow must declare two parameters.
   *
   * @example
   * const order = Comparator.comparing((s: string) => s.length).thenComparing(Comparator.reverseOrder());
   * Stream.of("bb", "a", "c").sorted(order).toList() // => [ 'c', 'a', 'bb' ]
   */
  thenComparing(other: ComparatorLike<T>): Comparator<T>;
  /**
   * Returns this order with its ties broken by a key's natural order. An arrow must declare one parameter.
   *
   * @example
   * const order = Comparator.comparing((s: string) => s.length).thenComparing((s) => s[1]);
   * Stream.of("ab", "c", "ba").sorted(order).toList() // => [ 'c', 'ba', 'ab' ]
   */
  thenComparing(key: FunctionLike<T, Ordered>): Comparator<T>;
  /** Returns this order with its ties broken by a key, in the order `keyOrder`. */
  thenComparing<U>(key: FunctionLike<T, U>, keyOrder: ComparatorLike<U>): Comparator<T>;
  thenComparing(
    next: ComparatorLike<T> | FunctionLike<T, Ordered>,
    ...keyOrder: [] | [ComparatorLike<Ordered>]
  ): Comparator<T> {
    if (keyOrder.length === 1) {
      return this.thenComparing(Comparator.comparing(next as FunctionLike<T, Ordered>, ...keyOrder));
    }
    return isKey(next)
      ? this.thenComparing(Comparator.comparing(next))
      : combine(Comparator<T>, BI_OR, this, next);
  }

  /** Returns this order with its ties broken by an `int` key. */
  thenComparingInt(key: ToIntFunctionLike<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingInt(key));
  }

  /** Returns this order with its ties broken by a `long` key. */
  thenComparingLong(key: ToLongFunctionLike<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingLong(key));
  }

  /** Returns this order with its ties broken by a `double` key. */
  thenComparingDouble(key: ToDoubleFunctionLike<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingDouble(key));
  }

  /**
   * Returns the natural order of a key. Before a further call, such as `reversed`, the key's parameter needs its type.
   *
   * @example Stream.of("fig", "plum").max(Comparator.comparing((s) => s.length)) // => Optional[plum]
   */
  static comparing<T, U extends Ordered = Ordered>(this: void, key: FunctionLike<T, U>): Comparator<T>;
  /** Returns the order `keyOrder` of a key. */
  static comparing<T, U>(this: void, key: Mapper<T, U>, keyOrder: ComparatorLike<U>): Comparator<T>;
  /** The first form, for `Entry.getKey` and `Entry.getValue`. */
  static comparing<T, U extends Ordered>(this: void, key: (value: T) => U): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparing<T>(this: void, ...none: Uncallable): () => T;
  /** The second form, for `Entry.getKey` and `Entry.getValue`. */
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
   * Returns the order of an `int` key.
   *
   * @example Comparator.comparingInt((s: string) => s.length).compare("a", "four") // => -1
   */
  static comparingInt<T>(this: void, key: ToIntFunctionLike<T>): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparingInt<T>(this: void, ...none: Uncallable): () => T;
  /** The same, for `Entry.getKey` and `Entry.getValue`. */
  static comparingInt<T>(this: void, key: (value: T) => number): Comparator<T>;
  static comparingInt<T>(this: void, key: ToIntFunctionLike<T>): unknown {
    const keyOf = lambdaOf(ToIntFunction, key);
    return implement(Comparator<T>, (a, b) => Integer.compare(keyOf(a), keyOf(b)));
  }

  /** Returns the order of a `long` key. */
  static comparingLong<T>(this: void, key: ToLongFunctionLike<T>): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparingLong<T>(this: void, ...none: Uncallable): () => T;
  /** The same, for `Entry.getKey` and `Entry.getValue`. */
  static comparingLong<T>(this: void, key: (value: T) => bigint): Comparator<T>;
  static comparingLong<T>(this: void, key: ToLongFunctionLike<T>): unknown {
    const keyOf = lambdaOf(ToLongFunction, key);
    return implement(Comparator<T>, (a, b) => Long.compare(keyOf(a), keyOf(b)));
  }

  /**
   * Returns the order of a `double` key, by `Double.compare`.
   *
   * @example Comparator.comparingDouble((n: number) => n).compare(-0, 0) // => -1
   */
  static comparingDouble<T>(this: void, key: ToDoubleFunctionLike<T>): Comparator<T>;
  /** @hidden See `Deferred`. */
  static comparingDouble<T>(this: void, ...none: Uncallable): () => T;
  /** The same, for `Entry.getKey` and `Entry.getValue`. */
  static comparingDouble<T>(this: void, key: (value: T) => number): Comparator<T>;
  static comparingDouble<T>(this: void, key: ToDoubleFunctionLike<T>): unknown {
    const keyOf = lambdaOf(ToDoubleFunction, key);
    return implement(Comparator<T>, (a, b) => Double.compare(keyOf(a), keyOf(b)));
  }

  /**
   * Returns the natural order of numbers, bigints, strings, booleans, dates, objects with `compareTo`, and other
   * libraries' dates and decimals. It throws NullPointerException on null, and ClassCastException on other values or a
   * mix of kinds. Unlike in Java, 0 ties with -0.
   *
   * @example Stream.of("apple", "Zebra").sorted(Comparator.naturalOrder()).toList() // => [ 'Zebra', 'apple' ]
   */
  static naturalOrder<T extends Ordered>(this: void): Comparator<T> {
    return NATURAL_COMPARATOR;
  }

  /**
   * Returns the opposite of the natural order.
   *
   * @example Stream.of(9, 100, 10).sorted(Comparator.reverseOrder()).toList() // => [ 100, 10, 9 ]
   */
  static reverseOrder<T extends Ordered>(this: void): Comparator<T> {
    return REVERSE_COMPARATOR;
  }

  /**
   * Returns the order that puts null before other values, and those in `order`. If that is null, they tie.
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
    return new NullSafeComparator(-1, order == null ? ALL_TIED : Comparator.from(order));
  }

  /**
   * Returns the order that puts null after other values, and those in `order`. If that is null, they tie.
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
    return new NullSafeComparator(1, order == null ? ALL_TIED : Comparator.from(order));
  }
}

/** Java's Comparator redeclares `equals`. The body is the one that every instance has. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged declaration repeats the parameter
export interface Comparator<in T> {
  /**
   * Tells whether `other` is this very comparator. A subclass may know better. Unlike in Java, two reversals of one
   * order are not equal.
   */
  equals(other: unknown): boolean;
}

/** Tells a key extractor from a comparator, which Java does by the number of a lambda's parameters. */
function isKey<T>(next: ComparatorLike<T> | FunctionLike<T, Ordered>): next is FunctionLike<T, Ordered> {
  if (typeof next !== "function") return hasMethod(next, "apply") && !hasMethod(next, "compare");
  if (next.length === 1 || next.length === 2) return next.length === 1;
  throw new TypeError(
    `thenComparing needs a function that declares one parameter (a key) or two (a comparator), not ${next.length}. ` +
      "Wrap it in Function.from or Comparator.from.",
  );
}

const NATURAL_COMPARATOR = shared(implement(Comparator<Ordered>, compareNaturally));
const REVERSE_COMPARATOR = shared(NATURAL_COMPARATOR.reversed());
const ALL_TIED = shared(Comparator.from<unknown>(() => 0));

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

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: Comparator<this[0]>;
  like: ComparatorLike<this[0]>;
}

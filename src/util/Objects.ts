import { lambdaOf } from "../core/adapters.js";
import { NullPointerException } from "../core/exceptions.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { areEqual } from "../internal/values/equality.js";
import { hashCode } from "../internal/values/hashing.js";
import { stringOf } from "../internal/values/text.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";

/** Null-safe helpers. Throughout, `undefined` counts as `null`. */
export class Objects {
  private constructor() {}

  /** Returns 0 if `a` is `b`, and otherwise what `comparator` says. */
  static compare<T>(this: void, a: T, b: T, comparator: ComparatorLike<T>): number {
    return Object.is(a ?? null, b ?? null) ? 0 : lambdaOf(Comparator, comparator)(a, b);
  }

  /**
   * Tells whether the two are equal: by `a.equals(b)` if `a` has that method; by content for arrays, sets, maps and
   * dates; by identity for other objects. NaN equals NaN. Unlike in Java, 0 equals -0.
   *
   * @example [Objects.equals([1], [1]), Objects.equals({ id: 1 }, { id: 1 })] // => [ true, false ]
   */
  static equals(this: void, a: unknown, b: unknown): boolean {
    return areEqual(a, b);
  }

  /** Returns one hash for all of `values`, for use in a `hashCode` method. */
  static hash(this: void, ...values: unknown[]): number {
    return hashCode(values);
  }

  /** Returns Java's hash of `value`, which agrees with `equals`. Null gives 0. A whole `double` hashes as an `int`. */
  static hashCode(this: void, value: unknown): number {
    return hashCode(value);
  }

  /** Tells whether `value` is null or undefined. */
  static isNull(this: void, value: unknown): value is null | undefined {
    return value == null;
  }

  /** Tells whether `value` is neither null nor undefined. */
  static nonNull<T>(this: void, value: T): value is NonNullable<T> {
    return value != null;
  }

  /**
   * Returns `value`. If that is null, it throws NullPointerException. The exception has `message`, whose supplier is called
   * only then.
   */
  static requireNonNull<T>(this: void, value: T, message?: string | SupplierLike<string>): NonNullable<T> {
    if (value != null) return value;
    const text = message == null || typeof message === "string" ? message : lambdaOf(Supplier, message)();
    throw new NullPointerException(text ?? undefined);
  }

  /**
   * Returns `value`, or `fallback` if it is null.
   *
   * @throws NullPointerException if both are null.
   */
  static requireNonNullElse<T>(this: void, value: T | null | undefined, fallback: T): NonNullable<T> {
    return Objects.requireNonNull(value ?? fallback, "The value and its fallback are both null");
  }

  /**
   * Returns `value`, or what `supplier` gives if it is null.
   *
   * @throws NullPointerException if that is null too.
   */
  static requireNonNullElseGet<T>(
    this: void,
    value: T | null | undefined,
    supplier: SupplierLike<T>,
  ): NonNullable<T> {
    return value ?? Objects.requireNonNullElse(value, lambdaOf(Supplier, supplier)());
  }

  /**
   * Returns `value` as text. Null gives `nullDefault`. Arrays, sets and maps print as Java's do. A whole
   * `double` prints as an `int`, and a date as in JavaScript.
   *
   * @example Objects.toString(new Map([["a", [1, null]]])) // => {a=[1, null]}
   */
  static toString(this: void, value: unknown, nullDefault: string = "null"): string {
    return value == null ? nullDefault : stringOf(value);
  }
}

import { lambdaOf } from "../core/adapters.js";
import { NullPointerException } from "../core/exceptions.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { areEqual } from "../internal/values/equality.js";
import { hashCode } from "../internal/values/hashing.js";
import { stringOf } from "../internal/values/text.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";

/** Null-safe helper methods. All of them treat `undefined` as `null`. */
export class Objects {
  private constructor() {}

  /** Returns 0 if `a` and `b` are identical, and otherwise the result of `comparator`. */
  static compare<T>(this: void, a: T, b: T, comparator: ComparatorLike<T>): number {
    return Object.is(a ?? null, b ?? null) ? 0 : lambdaOf(Comparator, comparator)(a, b);
  }

  /**
   * Returns whether two values are equal. It calls `a.equals(b)` if `a` has that method. Arrays, sets, maps
   * and dates are compared by value, and other objects by reference. NaN equals NaN. Unlike in Java, 0 equals
   * -0.
   *
   * @example
   * Objects.equals([1], [1]) // => true
   * Objects.equals({ id: 1 }, { id: 1 }) // => false
   */
  static equals(this: void, a: unknown, b: unknown): boolean {
    return areEqual(a, b);
  }

  /** Returns a combined hash code of `values`. Use it to implement a `hashCode` method. */
  static hash(this: void, ...values: unknown[]): number {
    return hashCode(values);
  }

  /**
   * Returns the hash code of `value` as Java computes it, or 0 for null. It is consistent with
   * `Objects.equals`. A number that fits in an `int` is hashed as an `int`, even if it was a `double` in
   * Java.
   */
  static hashCode(this: void, value: unknown): number {
    return hashCode(value);
  }

  /** Returns whether `value` is null or undefined. */
  static isNull(this: void, value: unknown): value is null | undefined {
    return value == null;
  }

  /** Returns whether `value` is neither null nor undefined. */
  static nonNull<T>(this: void, value: T): value is NonNullable<T> {
    return value != null;
  }

  /**
   * Returns `value`. If it is null or undefined, this method throws NullPointerException. `message` is the
   * message of the exception, or a supplier of it that is called only when the check fails.
   */
  static requireNonNull<T>(this: void, value: T, message?: string | SupplierLike<string>): NonNullable<T> {
    if (value != null) return value;
    const text = message == null || typeof message === "string" ? message : lambdaOf(Supplier, message)();
    throw new NullPointerException(text ?? undefined);
  }

  /**
   * Returns `value`, or `fallback` if `value` is null or undefined.
   *
   * @throws NullPointerException if both are null.
   */
  static requireNonNullElse<T>(this: void, value: T | null | undefined, fallback: T): NonNullable<T> {
    return Objects.requireNonNull(value ?? fallback, "The value and its fallback are both null");
  }

  /**
   * Returns `value`, or the result of `supplier` if `value` is null or undefined.
   *
   * @throws NullPointerException if `supplier` is called and returns null.
   */
  static requireNonNullElseGet<T>(
    this: void,
    value: T | null | undefined,
    supplier: SupplierLike<T>,
  ): NonNullable<T> {
    return value ?? Objects.requireNonNullElse(value, lambdaOf(Supplier, supplier)());
  }

  /**
   * Returns `value` as text. For null and undefined it returns `nullDefault`. Arrays, sets and maps are
   * formatted like Java's collections. A whole number has no `.0`, even if it was a `double` in Java, and a
   * date is formatted as in JavaScript.
   *
   * @example Objects.toString(new Map([["a", [1, null]]])) // => {a=[1, null]}
   */
  static toString(this: void, value: unknown, nullDefault: string = "null"): string {
    return value == null ? nullDefault : stringOf(value);
  }
}

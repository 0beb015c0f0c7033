/**
 * Run-time checks that replace Java's primitive types. Each throws NullPointerException for null, as unboxing
 * does in Java.
 */
import { unexpected } from "../core/errors.js";

/** Returns `value` if it is a number. */
export function requireNumber(value: unknown): number {
  if (typeof value !== "number") throw unexpected(value, "a number");
  return value;
}

/** Returns `value` if it is a number other than NaN, which cannot be compared as an int. */
export function requireOrdinal(value: unknown): number {
  if (typeof value !== "number" || Number.isNaN(value)) throw unexpected(value, "a number");
  return value;
}

/**
 * Returns `value` as an operand of int arithmetic. A fraction is truncated, because `3 / 2` would have been 1
 * in Java.
 */
export function wholeOf(value: unknown): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  if (!Number.isFinite(requireNumber(value))) throw unexpected(value, "a finite number as an int");
  return Math.trunc(value as number) + 0;
}

/** Returns `value` if it is a bigint. */
export function requireBigInt(value: unknown): bigint {
  if (typeof value !== "bigint") throw unexpected(value, "a bigint, such as 1n");
  return value;
}

/** Returns a bigint unchanged, and converts a number as Java widens an `int` to a `long`. */
export function longOf(value: unknown): bigint {
  return typeof value === "number" ? BigInt(wholeOf(value)) : requireBigInt(value);
}

/** Returns `value` if Java could hold it in an `int`. */
export function requireInt(value: unknown): number {
  if (typeof value !== "number" || (value | 0) !== value) {
    throw unexpected(value, "an int (a 32-bit whole number)");
  }
  return value;
}

/** Returns `value` if Java could hold it in a `long`. */
export function requireLong(value: unknown): bigint {
  if (typeof value !== "bigint" || BigInt.asIntN(64, value) !== value) {
    throw unexpected(value, "a long (a 64-bit bigint, such as 1n)");
  }
  return value;
}

/** Returns `value` if it is a string. */
export function requireString(value: unknown): string {
  if (typeof value !== "string") throw unexpected(value, "a string");
  return value;
}

/** Returns -1, 0 or 1. NaN is the largest number, and 0 is equal to -0. */
export function compareNumbers(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a === b ? 0 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

import { parseWhole, spellWhole } from "./parsing.js";
import { requireOrdinal, wholeOf } from "./primitives.js";

/**
 * The static members of Java's `Integer` that are commonly used as method references. An `int` is represented
 * as a `number`.
 */
export class Integer {
  /** The smallest `int`, -2³¹. */
  static readonly MIN_VALUE: number = -0x80000000;
  /** The largest `int`, 2³¹ - 1. */
  static readonly MAX_VALUE: number = 0x7fffffff;

  private constructor() {}

  /** Returns -1 if `a` is less than `b`, 0 if they are equal, and 1 if `a` is greater. */
  static compare(this: void, a: number, b: number): number {
    return requireOrdinal(a) < requireOrdinal(b) ? -1 : a > b ? 1 : 0;
  }

  /** Returns the larger of `a` and `b`. */
  static max(this: void, a: number, b: number): number {
    return requireOrdinal(a) < requireOrdinal(b) ? b : a;
  }

  /** Returns the smaller of `a` and `b`. */
  static min(this: void, a: number, b: number): number {
    return requireOrdinal(a) > requireOrdinal(b) ? b : a;
  }

  /** Returns `a + b`, after truncating each to an integer. As in Java, the sum wraps around at 32 bits. */
  static sum(this: void, a: number, b: number): number {
    // Wrapping each term keeps the addition in integers, where an overflow would move it to floating point.
    return ((wholeOf(a) | 0) + (wholeOf(b) | 0)) | 0;
  }

  /**
   * Parses an `int`. The string must contain only an optional sign and digits, with no whitespace. `radix` is
   * the base of the digits.
   *
   * @throws NumberFormatException if `text` has any other form, or if the number does not fit in an `int`.
   */
  static parseInt(this: void, text: string, radix: number = 10): number {
    return Number(parseWhole(text, radix, 32));
  }

  /**
   * Converts a number to an `int`, by truncating it and wrapping it to 32 bits. A string is parsed as
   * `parseInt` does.
   */
  static valueOf(this: void, value: number | string): number;
  /** Parses `text` as an integer in the base `radix`, as `parseInt` does. */
  static valueOf(this: void, text: string, radix: number): number;
  static valueOf(this: void, value: number | string, radix?: number): number {
    return typeof value === "number" ? wholeOf(value) | 0 : Integer.parseInt(value, radix);
  }

  /**
   * Formats `value` as a string of digits. `radix` is the base, and is treated as 10 if it is not from 2 to
   * 36.
   */
  static toString(this: void, value: number, radix: number = 10): string {
    return spellWhole(wholeOf(value) | 0, radix);
  }
}

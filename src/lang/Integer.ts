import { parseWhole, spellWhole } from "./parsing.js";
import { requireOrdinal, wholeOf } from "./primitives.js";

/** The statics of Java's `Integer` that serve as method references. An `int` is a `number`. */
export class Integer {
  /** The least `int`, -2³¹. */
  static readonly MIN_VALUE: number = -0x80000000;
  /** The greatest `int`, 2³¹ - 1. */
  static readonly MAX_VALUE: number = 0x7fffffff;

  private constructor() {}

  /** Returns -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
  static compare(this: void, a: number, b: number): number {
    return requireOrdinal(a) < requireOrdinal(b) ? -1 : a > b ? 1 : 0;
  }

  /** Returns the greater of the two. */
  static max(this: void, a: number, b: number): number {
    return requireOrdinal(a) < requireOrdinal(b) ? b : a;
  }

  /** Returns the lesser of the two. */
  static min(this: void, a: number, b: number): number {
    return requireOrdinal(a) > requireOrdinal(b) ? b : a;
  }

  /** Returns `a + b`, with their fractions cut off, wrapped to 32 bits. */
  static sum(this: void, a: number, b: number): number {
    // Wrapping each term keeps the addition in integers, where an overflow would move it to floating point.
    return ((wholeOf(a) | 0) + (wholeOf(b) | 0)) | 0;
  }

  /**
   * Reads an optional sign and then digits, with nothing before or after.
   *
   * @throws NumberFormatException if `text` is anything else, or the number does not fit in an `int`.
   */
  static parseInt(this: void, text: string, radix: number = 10): number {
    return Number(parseWhole(text, radix, 32));
  }

  /** Returns the `int` that a number stands for, or that a text spells as for `parseInt`. */
  static valueOf(this: void, value: number | string): number;
  /** The same as `parseInt`. */
  static valueOf(this: void, text: string, radix: number): number;
  static valueOf(this: void, value: number | string, radix?: number): number {
    return typeof value === "number" ? wholeOf(value) | 0 : Integer.parseInt(value, radix);
  }

  /** Returns the digits of `value`. A radix outside 2 to 36 counts as 10. */
  static toString(this: void, value: number, radix: number = 10): string {
    return spellWhole(wholeOf(value) | 0, radix);
  }
}

import { parseWhole, spellWhole } from "./parsing.js";
import { longOf, requireBigInt } from "./primitives.js";

/**
 * The static members of Java's `Long` that are commonly used as method references. A `long` is represented as
 * a `bigint`.
 */
export class Long {
  /** The smallest `long`, -2⁶³. */
  static readonly MIN_VALUE: bigint = -0x8000000000000000n;
  /** The largest `long`, 2⁶³ - 1. */
  static readonly MAX_VALUE: bigint = 0x7fffffffffffffffn;

  private constructor() {}

  /** Returns -1 if `a` is less than `b`, 0 if they are equal, and 1 if `a` is greater. */
  static compare(this: void, a: bigint, b: bigint): number {
    return requireBigInt(a) < requireBigInt(b) ? -1 : a > b ? 1 : 0;
  }

  /** Returns the larger of `a` and `b`. */
  static max(this: void, a: bigint, b: bigint): bigint {
    return requireBigInt(a) < requireBigInt(b) ? b : a;
  }

  /** Returns the smaller of `a` and `b`. */
  static min(this: void, a: bigint, b: bigint): bigint {
    return requireBigInt(a) > requireBigInt(b) ? b : a;
  }

  /** Returns `a + b`. As in Java, the sum wraps around at 64 bits. */
  static sum(this: void, a: bigint, b: bigint): bigint {
    return BigInt.asIntN(64, requireBigInt(a) + requireBigInt(b));
  }

  /**
   * Parses a `long`. The string must contain only an optional sign and digits, with no whitespace. `radix` is
   * the base of the digits.
   *
   * @throws NumberFormatException if `text` has any other form, or if the number does not fit in a `long`.
   */
  static parseLong(this: void, text: string, radix: number = 10): bigint {
    return parseWhole(text, radix, 64);
  }

  /**
   * Converts a bigint or a number to a `long`, by truncating it and wrapping it to 64 bits. A string is
   * parsed as `parseLong` does.
   */
  static valueOf(this: void, value: bigint | number | string): bigint;
  /** Parses `text` as an integer in the base `radix`, as `parseLong` does. */
  static valueOf(this: void, text: string, radix: number): bigint;
  static valueOf(this: void, value: bigint | number | string, radix?: number): bigint {
    const isNumeric = typeof value === "bigint" || typeof value === "number";
    return isNumeric ? BigInt.asIntN(64, longOf(value)) : Long.parseLong(value, radix);
  }

  /**
   * Formats `value` as a string of digits. `radix` is the base, and is treated as 10 if it is not from 2 to
   * 36.
   */
  static toString(this: void, value: bigint | number, radix: number = 10): string {
    return spellWhole(BigInt.asIntN(64, longOf(value)), radix);
  }
}

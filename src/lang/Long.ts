import { parseWhole, spellWhole } from "./parsing.js";
import { longOf, requireBigInt } from "./primitives.js";

/** The statics of Java's `Long` that serve as method references. A `long` is a `bigint`. */
export class Long {
  /** The least `long`, -2⁶³. */
  static readonly MIN_VALUE: bigint = -0x8000000000000000n;
  /** The greatest `long`, 2⁶³ - 1. */
  static readonly MAX_VALUE: bigint = 0x7fffffffffffffffn;

  private constructor() {}

  /** Returns -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
  static compare(this: void, a: bigint, b: bigint): number {
    return requireBigInt(a) < requireBigInt(b) ? -1 : a > b ? 1 : 0;
  }

  /** Returns the greater of the two. */
  static max(this: void, a: bigint, b: bigint): bigint {
    return requireBigInt(a) < requireBigInt(b) ? b : a;
  }

  /** Returns the lesser of the two. */
  static min(this: void, a: bigint, b: bigint): bigint {
    return requireBigInt(a) > requireBigInt(b) ? b : a;
  }

  /** Returns `a + b`, wrapped to 64 bits. */
  static sum(this: void, a: bigint, b: bigint): bigint {
    return BigInt.asIntN(64, requireBigInt(a) + requireBigInt(b));
  }

  /**
   * Reads an optional sign and then digits, with nothing before or after.
   *
   * @throws NumberFormatException if `text` is anything else, or the number does not fit in a `long`.
   */
  static parseLong(this: void, text: string, radix: number = 10): bigint {
    return parseWhole(text, radix, 64);
  }

  /** Returns the `long` that a bigint or a number stands for, or that a text spells as for `parseLong`. */
  static valueOf(this: void, value: bigint | number | string): bigint;
  /** The same as `parseLong`. */
  static valueOf(this: void, text: string, radix: number): bigint;
  static valueOf(this: void, value: bigint | number | string, radix?: number): bigint {
    const isNumeric = typeof value === "bigint" || typeof value === "number";
    return isNumeric ? BigInt.asIntN(64, longOf(value)) : Long.parseLong(value, radix);
  }

  /** Returns the digits of `value`. A radix outside 2 to 36 counts as 10. */
  static toString(this: void, value: bigint | number, radix: number = 10): string {
    return spellWhole(BigInt.asIntN(64, longOf(value)), radix);
  }
}

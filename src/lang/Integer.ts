import { parseWhole } from "./parsing.js";
import { requireNumber } from "./primitives.js";

/** The statics of Java's `Integer` that serve as method references. An `int` is a `number`. */
export class Integer {
  /** The least `int`, -2³¹. */
  static readonly MIN_VALUE: number = -0x80000000;
  /** The greatest `int`, 2³¹ - 1. */
  static readonly MAX_VALUE: number = 0x7fffffff;

  private constructor() {}

  /** Returns -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
  static compare(this: void, a: number, b: number): number {
    return requireNumber(a) < requireNumber(b) ? -1 : a > b ? 1 : 0;
  }

  /** Returns the greater of the two. */
  static max(this: void, a: number, b: number): number {
    return requireNumber(a) < requireNumber(b) ? b : a;
  }

  /** Returns the lesser of the two. */
  static min(this: void, a: number, b: number): number {
    return requireNumber(a) > requireNumber(b) ? b : a;
  }

  /** Returns `a + b`, wrapped to 32 bits. */
  static sum(this: void, a: number, b: number): number {
    return (requireNumber(a) + requireNumber(b)) | 0;
  }

  /**
   * Reads an optional sign and then digits, with nothing before or after.
   *
   * @throws NumberFormatException if `text` is anything else, or the number does not fit in an `int`.
   */
  static parseInt(this: void, text: string, radix: number = 10): number {
    return Number(parseWhole(text, radix, 32));
  }
}

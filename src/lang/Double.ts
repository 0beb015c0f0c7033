import { parseFloating } from "./parsing.js";
import { compareNumbers, requireNumber } from "./primitives.js";
import { stringOfDouble } from "./printing.js";

/**
 * The static members of Java's `Double` that are commonly used as method references. A `double` is
 * represented as a `number`.
 */
export class Double {
  /** The smallest positive `double`. It is not the most negative one. */
  static readonly MIN_VALUE: number = Number.MIN_VALUE;
  /** The largest finite `double`. */
  static readonly MAX_VALUE: number = Number.MAX_VALUE;
  /** Positive infinity. `Double.compare` sorts it after every other value except NaN. */
  static readonly POSITIVE_INFINITY: number = Infinity;
  /** Negative infinity. `Double.compare` sorts it before every other value. */
  static readonly NEGATIVE_INFINITY: number = -Infinity;
  /** The "not a number" value, which is JavaScript's `NaN`. */
  static readonly NaN: number = NaN;

  private constructor() {}

  /**
   * Compares two doubles as Java does, and returns -1, 0 or 1. -0 is less than 0, and NaN is greater than
   * every other value.
   */
  static compare(this: void, a: number, b: number): number {
    return a === 0 && b === 0
      ? compareNumbers(1 / a, 1 / b)
      : compareNumbers(requireNumber(a), requireNumber(b));
  }

  /** Returns the larger of `a` and `b`, or NaN if either is NaN. */
  static max(this: void, a: number, b: number): number {
    return Math.max(requireNumber(a), requireNumber(b));
  }

  /** Returns the smaller of `a` and `b`, or NaN if either is NaN. */
  static min(this: void, a: number, b: number): number {
    return Math.min(requireNumber(a), requireNumber(b));
  }

  /** Returns `a + b`. */
  static sum(this: void, a: number, b: number): number {
    return requireNumber(a) + requireNumber(b);
  }

  /**
   * Parses a Java floating-point literal, `NaN` or `Infinity`. Leading and trailing whitespace is ignored.
   *
   * @throws NumberFormatException if `text` is not a valid number.
   * @throws NullPointerException if `text` is null.
   */
  static parseDouble(this: void, text: string): number {
    return parseFloating(text);
  }

  /** Returns a number unchanged, or parses a string as `parseDouble` does. */
  static valueOf(this: void, value: number | string): number {
    return typeof value === "number" ? value : parseFloating(value);
  }

  /** Formats a `double` as Java does, such as `100.0` or `1.0E7`. */
  static toString(this: void, value: number): string {
    return stringOfDouble(requireNumber(value));
  }
}

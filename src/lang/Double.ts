import { parseFloating } from "./parsing.js";
import { compareNumbers, requireNumber } from "./primitives.js";
import { stringOfDouble } from "./printing.js";

/** The statics of Java's `Double` that serve as method references. A `double` is a `number`. */
export class Double {
  /** The least positive `double`. It is not the most negative one. */
  static readonly MIN_VALUE: number = Number.MIN_VALUE;
  /** The greatest finite `double`. */
  static readonly MAX_VALUE: number = Number.MAX_VALUE;
  /** The `double` above all others but NaN. */
  static readonly POSITIVE_INFINITY: number = Infinity;
  /** The `double` below all others. */
  static readonly NEGATIVE_INFINITY: number = -Infinity;
  /** The `double` that is not a number. */
  static readonly NaN: number = NaN;

  private constructor() {}

  /** Returns -1, 0 or 1 by Java's total order, in which -0 is below 0 and NaN is above everything. */
  static compare(this: void, a: number, b: number): number {
    return a === 0 && b === 0
      ? compareNumbers(1 / a, 1 / b)
      : compareNumbers(requireNumber(a), requireNumber(b));
  }

  /** Returns the greater of the two, or NaN if either is NaN. */
  static max(this: void, a: number, b: number): number {
    return Math.max(requireNumber(a), requireNumber(b));
  }

  /** Returns the lesser of the two, or NaN if either is NaN. */
  static min(this: void, a: number, b: number): number {
    return Math.min(requireNumber(a), requireNumber(b));
  }

  /** Returns `a + b`. */
  static sum(this: void, a: number, b: number): number {
    return requireNumber(a) + requireNumber(b);
  }

  /**
   * Reads a Java floating-point literal, `NaN` or `Infinity`, ignoring blanks around it.
   *
   * @throws NumberFormatException if `text` is anything else, and NullPointerException if it is null.
   */
  static parseDouble(this: void, text: string): number {
    return parseFloating(text);
  }

  /** Returns a number as it is, or the one that a text spells as for `parseDouble`. */
  static valueOf(this: void, value: number | string): number {
    return typeof value === "number" ? value : parseFloating(value);
  }

  /** Returns Java's text for a `double`, such as `100.0` or `1.0E7`. */
  static toString(this: void, value: number): string {
    return stringOfDouble(requireNumber(value));
  }
}

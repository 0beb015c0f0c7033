/** Java's natural order for JavaScript's values. */
import { describe } from "../../core/errors.js";
import { NullPointerException } from "../../core/exceptions.js";
import type { Comparable } from "../../lang/Comparable.js";
import { ClassCastException, IllegalArgumentException } from "../../lang/exceptions.js";
import { compareNumbers } from "../../lang/primitives.js";
import { compareForeign, type ForeignOrdered } from "./foreign.js";
import { hasMethod, isDate, isObject } from "./kinds.js";
import { isRecord } from "./records.js";

/** The values that have a natural order. */
export type Ordered = number | bigint | string | boolean | Date | Comparable<never> | ForeignOrdered;

/** Java's `a.compareTo(b)`, with the same numeric result. NaN is the largest number, and 0 is equal to -0. */
export function compareNaturally(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareNumbers(a, b);
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  return compareOthers(a, b);
}

/**
 * Like `compareNaturally`, but always returns a number. A `compareTo` such as `this.id - other.id` returns a
 * bigint for longs, on which `Array.prototype.sort` would throw.
 */
export function orderNaturally(a: unknown, b: unknown): number {
  return asNumber(compareNaturally(a, b));
}

/** The order of a collection: a user's comparator, and the plain function behind it. */
export interface Order<T> {
  readonly comparator: object | null;
  readonly compare: (a: T, b: T) => number;
}

export const NATURAL_ORDER: Order<unknown> = { comparator: null, compare: compareNaturally };

/** Returns the result of a comparison, converting a bigint to a number with the same sign. */
function asNumber<T>(answer: T | bigint): T | number {
  return typeof answer === "bigint" ? Number(answer) : answer;
}

/**
 * Converts `answer`, the result of `compare(a, b)`, to a number. It throws for a comparator such as
 * `(a, b) => a > b`, whose `false` could mean "less" or "equal". If the result is `false` in both directions,
 * as `a !== b && a - b` gives for equal values, it returns 0.
 */
export function numberFor<T>(answer: unknown, compare: (a: T, b: T) => unknown, a: T, b: T): number {
  if (typeof answer !== "boolean") return asNumber(answer as number | bigint);
  if (!answer && compare(b, a) !== true) return 0;
  throw new TypeError("A Comparator must return a number that is negative, zero or positive, not a boolean");
}

/**
 * Wraps `compare` so that it throws on a result of NaN. `(a, b) => a.due - b.due` gives NaN if `due` is
 * missing, and a search would then misplace or lose the key.
 */
export function strictly<T>(compare: (a: T, b: T) => unknown): (a: T, b: T) => number {
  return (a, b) => {
    const answer = compare(a, b);
    return typeof answer === "number" && answer === answer
      ? answer
      : requireSign(numberFor(answer, compare, a, b), a, b);
  };
}

function requireSign(answer: unknown, a: unknown, b: unknown): number {
  if (typeof answer === "number" && !Number.isNaN(answer)) return answer;
  throw new IllegalArgumentException(
    `The comparator gave ${describe(answer)} for ${describe(a)} and ${describe(b)}, where a number must say which comes first. ` +
      "A subtraction gives NaN for a missing value, and for two infinities: use Double.compare or Comparator.comparing",
  );
}

function compareStrings(a: string, b: string): number {
  // Most strings differ in their first code unit, and checking that is faster than `a === b`.
  return a.charCodeAt(0) - b.charCodeAt(0) || (a === b ? 0 : compareUnits(a, b));
}

function compareUnits(a: string, b: string): number {
  const commonLength = Math.min(a.length, b.length);
  for (let i = 0; i < commonLength; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

function compareOthers(a: unknown, b: unknown): number {
  if (a == null || b == null) {
    throw new NullPointerException("null has no natural order: use Comparator.nullsFirst or nullsLast");
  }
  if (typeof a === "bigint" && typeof b === "bigint") return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === "boolean" && typeof b === "boolean") return Number(a) - Number(b);
  if (hasMethod(a, "compareTo")) return a.compareTo(b) as number;
  if (isDate(a) && isDate(b)) return compareNumbers(a.getTime(), b.getTime());
  const answer =
    isObject(a) && isObject(b) && !isRecord(a) ? asNumber(compareForeign(a, b, compareIfNumeric)) : undefined;
  if (typeof answer === "number" && !Number.isNaN(answer)) return answer;
  throw new ClassCastException(
    `There is no natural order between ${describe(a)} and ${describe(b)}` +
      (answer === undefined ? "" : `, whose own comparison gives ${describe(answer)}`) +
      ". Pass a comparator, or compare by a key that has an order: Comparator.comparing((value) => value.id)",
  );
}

function compareIfNumeric(a: unknown, b: unknown): number | undefined {
  const isNumeric = typeof a === "number" || typeof a === "bigint";
  return isNumeric && typeof a === typeof b ? compareNaturally(a, b) : undefined;
}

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

/** Java's `a.compareTo(b)`, with its exact result. NaN is the greatest number, and 0 ties with -0. */
export function compareNaturally(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareNumbers(a, b);
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  return compareOthers(a, b);
}

/** `compareNaturally` for the library's own use, which needs a number where a `compareTo` has subtracted longs. */
export function orderNaturally(a: unknown, b: unknown): number {
  return asNumber(compareNaturally(a, b));
}

/** The order of a collection: a user's comparator, and the plain function behind it. */
export interface Order<T> {
  readonly comparator: object | null;
  readonly compare: (a: T, b: T) => number;
}

export const NATURAL_ORDER: Order<unknown> = { comparator: null, compare: compareNaturally };

/** Returns a comparison's answer, with a bigint as a number of the same sign. */
function asNumber<T>(answer: T | bigint): T | number {
  return typeof answer === "bigint" ? Number(answer) : answer;
}

/**
 * Returns the number for what `compare(a, b)` has answered. It refuses `true`, as `a > b` gives, which cannot tell "less"
 * from "equal". A `false` both ways round is a tie, as in `a !== b && a - b`.
 */
export function numberFor<T>(answer: unknown, compare: (a: T, b: T) => unknown, a: T, b: T): number {
  if (typeof answer !== "boolean") return asNumber(answer as number | bigint);
  if (!answer && compare(b, a) !== true) return 0;
  throw new TypeError("A Comparator must return a number that is negative, zero or positive, not a boolean");
}

/** Returns `compare` for a search, which would file a key in the wrong place, or lose it, for an answer of NaN. */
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
  // Most strings differ in their first unit, which is quicker to see than that they are not equal.
  return a.charCodeAt(0) - b.charCodeAt(0) || (a === b ? 0 : compareUnits(a, b));
}

function compareUnits(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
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

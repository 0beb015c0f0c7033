/** Java's natural order for JavaScript's values. */
import { describe } from "../core/errors.js";
import { NullPointerException } from "../core/exceptions.js";
import type { Comparable } from "../lang/Comparable.js";
import { ClassCastException } from "../lang/exceptions.js";
import { compareNumbers } from "../lang/primitives.js";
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
    isObject(a) && isObject(b) && !isRecord(a) ? compareForeign(a, b, compareIfNumeric) : undefined;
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

/** How the library sorts or chooses with a user's comparator. */
import { lambdaOf } from "../../core/adapters.js";
import { numberFor } from "../../internal/values/naturalOrder.js";
import { Comparator, type ComparatorLike } from "../Comparator.js";

/**
 * Returns the function behind `comparator`. It converts a bigint result to a number, and throws for a boolean
 * that gives no order.
 */
export function comparisonOf<T>(comparator: ComparatorLike<T>): (a: T, b: T) => number {
  const compare = lambdaOf(Comparator, comparator);
  return (a, b) => {
    const answer = compare(a, b);
    return typeof answer === "number" ? answer : numberFor(answer, compare, a, b);
  };
}

/** Returns a function that picks the lesser of two values, or the left one if they compare as 0. */
export function lesserBy<T>(comparator: ComparatorLike<T>): (left: T, right: T) => T {
  const compare = comparisonOf(comparator);
  return (left, right) => (compare(left, right) > 0 ? right : left);
}

/** Returns a function that picks the greater of two values, or the left one if they compare as 0. */
export function greaterBy<T>(comparator: ComparatorLike<T>): (left: T, right: T) => T {
  const compare = comparisonOf(comparator);
  return (left, right) => (compare(left, right) < 0 ? right : left);
}

/** Taking a user's comparator to sort or to choose by. */
import { lambdaOf } from "../../core/adapters.js";
import { numberFor } from "../../internal/values/naturalOrder.js";
import { Comparator, type ComparatorLike } from "../Comparator.js";

/** Returns the function behind `comparator`, with its answers as `numberFor` takes them. */
export function comparisonOf<T>(comparator: ComparatorLike<T>): (a: T, b: T) => number {
  const compare = lambdaOf(Comparator, comparator);
  return (a, b) => {
    const answer = compare(a, b);
    return typeof answer === "number" ? answer : numberFor(answer, compare, a, b);
  };
}

/** Returns the function that picks the lesser of two, or the left one in a tie. */
export function lesserBy<T>(comparator: ComparatorLike<T>): (left: T, right: T) => T {
  const compare = comparisonOf(comparator);
  return (left, right) => (compare(left, right) > 0 ? right : left);
}

/** Returns the function that picks the greater of two, or the left one in a tie. */
export function greaterBy<T>(comparator: ComparatorLike<T>): (left: T, right: T) => T {
  const compare = comparisonOf(comparator);
  return (left, right) => (compare(left, right) < 0 ? right : left);
}

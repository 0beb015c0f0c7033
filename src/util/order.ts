/** Taking a user's comparator to sort or to choose by. */
import { lambdaOf } from "../core/adapters.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";

/**
 * Returns the function behind `comparator`. It refuses one that answers `true`, as `a > b` does, which cannot tell "less"
 * from "equal". A `false` both ways round is a tie, as in `a !== b && a - b`.
 */
export function orderOf<T>(comparator: ComparatorLike<T>): (a: T, b: T) => number {
  const compare = lambdaOf(Comparator, comparator) as (a: T, b: T) => number | boolean;
  return (a, b) => {
    const answer = compare(a, b);
    if (typeof answer !== "boolean") return answer;
    if (!answer && compare(b, a) !== true) return 0;
    throw new TypeError(
      "A Comparator must return a number that is negative, zero or positive, not a boolean",
    );
  };
}

/** Returns the function that picks the lesser of two, or the left one in a tie. */
export function lesserBy<T>(comparator: ComparatorLike<T>): (left: T, right: T) => T {
  const compare = orderOf(comparator);
  return (left, right) => (compare(left, right) > 0 ? right : left);
}

/** Returns the function that picks the greater of two, or the left one in a tie. */
export function greaterBy<T>(comparator: ComparatorLike<T>): (left: T, right: T) => T {
  const compare = orderOf(comparator);
  return (left, right) => (compare(left, right) < 0 ? right : left);
}

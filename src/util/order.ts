/** Taking a user's comparator to sort or to choose by. */
import { lambdaOf } from "../core/adapters.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";

/** Returns the function behind `comparator`. It refuses a boolean answer, which cannot tell "less" from "equal". */
export function orderOf<T>(comparator: ComparatorLike<T>): (a: T, b: T) => number {
  const compare = lambdaOf(Comparator, comparator);
  return (a, b) => {
    const answer = compare(a, b);
    if (typeof answer !== "boolean") return answer;
    throw new TypeError(
      "A Comparator must return a number that is negative, zero or positive, not a boolean",
    );
  };
}

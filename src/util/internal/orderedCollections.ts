/** What `TreeMap`, `TreeSet` and `PriorityQueue` do with a comparator. */
import { lambdaOf } from "../../core/adapters.js";
import { hasMethod, isIterable } from "../../internal/values/kinds.js";
import { NATURAL_ORDER, type Order } from "../../internal/values/naturalOrder.js";
import { Comparator, type ComparatorLike } from "../Comparator.js";

/** What a constructor takes: a comparator, or the items to start with. */
export type OrderOrItems<K, T> = ComparatorLike<K> | Iterable<T> | null | undefined;

/**
 * Reads the arguments of a constructor. If the items have a comparator and `keepsComparatorOf` them is true,
 * that comparator is used.
 */
export function orderAndItemsOf<K, T>(
  [argument, ...surplus]: readonly OrderOrItems<K, T>[],
  keepsComparatorOf: (items: object) => boolean,
): [order: Order<K>, items: Iterable<T>] {
  if (surplus.length > 0) {
    throw new TypeError(
      "Give the constructor a comparator or the items, not both. Add the items by Collections.addAll or Maps.putAll.",
    );
  }
  if (!isIterable(argument)) return [orderFor(argument), []];
  const isOrdered = hasMethod(argument, "comparator") && keepsComparatorOf(argument);
  return [isOrdered ? orderFor(argument.comparator() as ComparatorLike<K> | null) : NATURAL_ORDER, argument];
}

function orderFor<K>(comparator: ComparatorLike<K> | null | undefined): Order<K> {
  if (comparator == null) return NATURAL_ORDER;
  return { compare: lambdaOf(Comparator, comparator), comparator: Comparator.from(comparator) };
}

/**
 * Returns the comparator of a collection that is sorted by `order`. For a `direction` of -1, it returns the
 * reverse.
 */
export function comparatorOf<K>({ comparator, compare }: Order<K>, direction = 1): Comparator<K> | null {
  return direction > 0 ? (comparator as Comparator<K> | null) : Comparator.from(compare).reversed();
}

import { lambdaOf } from "../core/adapters.js";
import { unexpected } from "../core/errors.js";
import { Consumer, type ConsumerLike } from "../function/Consumer.js";
import { Predicate, type PredicateLike } from "../function/Predicate.js";
import { UnaryOperator, type UnaryOperatorLike } from "../function/UnaryOperator.js";
import { readAll, requireIterable, watchSize } from "../internal/collections/reading.js";
import { sort } from "../internal/collections/sorting.js";
import { indexOfEqual } from "../internal/values/equality.js";
import { isQueue } from "../internal/values/kinds.js";
import { type Ordered, orderNaturally, strictly } from "../internal/values/naturalOrder.js";
import { IllegalArgumentException, NoSuchElementException } from "../lang/exceptions.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";
import {
  addElement,
  type Growable,
  removeEach,
  removeWhere,
  requireChangeable,
  type Shrinkable,
} from "./internal/collectionLike.js";
import { comparisonOf } from "./internal/comparing.js";
import {
  areAllIn,
  isIn,
  type Many,
  membershipOf,
  requireSearchable,
  setOrArrayOf,
} from "./internal/membership.js";
import { requireModifiable } from "./internal/unmodifiable.js";

type OrderOrNull<T> = ComparatorLike<T> | null | undefined;

/**
 * Java's methods for lists, sets and queues, as static methods that take an array, a set or a `PriorityQueue`
 * first. For example, Java's `list.removeIf(p)` is `Collections.removeIf(list, p)`.
 *
 * Elements are compared with `Objects.equals`, or with the comparator in a `TreeSet`. If `add` or `addAll`
 * gives a native `Set` an element with structural equality, such as an array or a record, the set's own
 * methods also compare with `equals` from then on. Until then, a native `Set` is searched linearly for an
 * equal element.
 *
 * A null comparator means the natural order. Changing a frozen array or an unmodifiable set throws
 * UnsupportedOperationException. A lambda that adds or removes an element causes
 * ConcurrentModificationException.
 */
export class Collections {
  private constructor() {}

  /**
   * Sorts `list` in place, in natural order. The sort is stable.
   *
   * @example
   * const numbers = [10, 9, 100];
   * Collections.sort(numbers);
   * numbers // => [ 9, 10, 100 ]
   */
  static sort(this: void, list: Ordered[], comparator?: null): void;
  /**
   * Sorts `list` in place with `comparator`. The sort is stable. If the comparator throws, `list` is
   * unchanged.
   */
  static sort<T>(this: void, list: T[], comparator: OrderOrNull<NoInfer<T>>): void;
  static sort<T>(this: void, list: T[], comparator?: OrderOrNull<T>): void {
    requireModifiable(requireArray(list));
    const check = watchSize(list);
    const sorted = sort([...list], orderOrNatural(comparator));
    check();
    sorted.forEach((element, i) => (list[i] = element));
  }

  /**
   * Returns the least element in natural order.
   *
   * @throws NoSuchElementException if `elements` is empty.
   * @example Collections.min([]) // throws NoSuchElementException
   */
  static min<T extends Ordered>(this: void, elements: Iterable<T>): T;
  /**
   * Returns the least element according to `comparator`. If several are least, it returns the first of them.
   *
   * @throws NoSuchElementException if `elements` is empty.
   */
  static min<T>(this: void, elements: Iterable<T>, comparator: OrderOrNull<NoInfer<T>>): T;
  static min<T>(this: void, elements: Iterable<T>, comparator?: OrderOrNull<T>): T {
    return furthest(elements, orderOrNatural(comparator), -1);
  }

  /**
   * Returns the greatest element in natural order.
   *
   * @throws NoSuchElementException if `elements` is empty.
   */
  static max<T extends Ordered>(this: void, elements: Iterable<T>): T;
  /**
   * Returns the greatest element according to `comparator`. If several are greatest, it returns the first of
   * them.
   *
   * @throws NoSuchElementException if `elements` is empty.
   * @example Collections.max(new Map([["tea", 3], ["jam", 5]]), Entry.comparingByValue()) // => [ 'jam', 5 ]
   */
  static max<T>(this: void, elements: Iterable<T>, comparator: OrderOrNull<NoInfer<T>>): T;
  static max<T>(this: void, elements: Iterable<T>, comparator?: OrderOrNull<T>): T {
    return furthest(elements, orderOrNatural(comparator), 1);
  }

  /** Returns a comparator that reverses the natural order. */
  static reverseOrder<T extends Ordered>(this: void): Comparator<T>;
  /**
   * Returns a comparator that reverses the order of `comparator`. Unlike Java's method, it always creates a
   * new comparator.
   *
   * @example Collections.reverseOrder((a: number, b: number) => a - b).compare(1, 3) // => 2
   */
  static reverseOrder<T>(this: void, comparator: OrderOrNull<T>): Comparator<T>;
  static reverseOrder<T>(this: void, comparator?: OrderOrNull<T>): Comparator<T> {
    // Reverse the plain function, and not the instance. If `comparator` came from `nullsFirst`, its own
    // `reversed` would return a comparator whose `thenComparing` never passes null to the next comparator.
    return Comparator.from(orderOrNatural(comparator)).reversed();
  }

  /**
   * Removes the elements for which `predicate` is true, and returns whether any were removed. If `predicate`
   * throws, an array is unchanged, but a set has already lost the elements that matched earlier.
   *
   * @example
   * const numbers = [1, 2, 3];
   * Collections.removeIf(numbers, (n) => n < 3) // => true
   * numbers // => [ 3 ]
   */
  static removeIf<T>(this: void, collection: Shrinkable<T>, predicate: PredicateLike<NoInfer<T>>): boolean {
    return removeWhere(requireChangeable(collection, "delete"), lambdaOf(Predicate, predicate));
  }

  /**
   * Returns the index of `key` in `list`, which must be sorted in natural order. If the key is absent, it
   * returns `-1 - i`, where `i` is the index at which the key would be inserted.
   *
   * @example
   * Collections.binarySearch([9, 10, 100], 10) // => 1
   * Collections.binarySearch([9, 10, 100], 11) // => -3
   */
  static binarySearch<T extends Ordered>(this: void, list: readonly T[], key: T): number;
  /**
   * Returns the index of `key` in `list`, which must be sorted by `comparator`. If the key is absent, it
   * returns `-1 - i`, where `i` is the index at which the key would be inserted.
   */
  static binarySearch<T>(
    this: void,
    list: readonly T[],
    key: NoInfer<T>,
    comparator: OrderOrNull<NoInfer<T>>,
  ): number;
  static binarySearch<T>(this: void, list: readonly T[], key: T, comparator?: OrderOrNull<T>): number {
    let [low, high] = [0, requireArray(list).length - 1];
    const compare = strictly(orderOrNatural(comparator));
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const answer = compare(list[middle], key);
      if (answer === 0) return middle;
      if (answer < 0) low = middle + 1;
      else high = middle - 1;
    }
    return -1 - low;
  }

  /**
   * Calls `action` with each element. JavaScript's own `forEach` does not accept a `Consumer`, and also
   * passes the index.
   *
   * @example Collections.forEach(["tea"], console.log); // => tea
   */
  static forEach<T>(this: void, elements: Iterable<T>, action: ConsumerLike<NoInfer<T>>): void {
    readAll(requireIterable(elements), lambdaOf(Consumer, action));
  }

  /**
   * Replaces each element of `list` with the result of applying `operator` to it.
   *
   * @example
   * const names = ["a", "b"];
   * Collections.replaceAll(names, (name) => name.toUpperCase());
   * names // => [ 'A', 'B' ]
   */
  static replaceAll<T>(this: void, list: T[], operator: UnaryOperatorLike<NoInfer<T>>): void {
    requireModifiable(requireArray(list));
    const apply = lambdaOf(UnaryOperator, operator);
    const check = watchSize(list);
    for (let i = 0; i < list.length; i++) {
      const replacement = apply(list[i]);
      check();
      list[i] = replacement;
    }
  }

  /**
   * Adds `element`, and returns whether `collection` changed. JavaScript's own `add` returns the set instead.
   *
   * @example
   * const seen = new Set<number[]>();
   * Collections.add(seen, [1, 2]) // => true
   * Collections.add(seen, [1, 2]) // => false
   */
  static add<T>(this: void, collection: Growable<T>, element: NoInfer<T>): boolean {
    return addElement(requireChangeable(collection, "add", "has"), element);
  }

  /**
   * Adds each of `elements`, and returns whether `collection` changed. For Java's `Collections.addAll(list,
   * a, b)`, write `Collections.addAll(list, [a, b])`.
   *
   * @example Collections.addAll(new Set([1, 2]), [2, 1]) // => false
   */
  static addAll<T>(this: void, collection: Growable<T>, elements: Many<NoInfer<T>>): boolean;
  static addAll<T>(this: void, collection: Growable<T>, elements: Many<T>, ...surplus: unknown[]): boolean {
    requireChangeable(collection, "add", "has");
    if (surplus.length > 0) {
      throw new TypeError("addAll takes one collection. Write: Collections.addAll(list, [a, b])");
    }
    if (elements === collection && isQueue(collection)) {
      throw new IllegalArgumentException("A queue cannot be added to itself");
    }
    let hasChanged = false;
    for (const element of [...setOrArrayOf(elements)]) {
      hasChanged = addElement(collection, element) || hasChanged;
    }
    return hasChanged;
  }

  /**
   * Returns whether `collection` contains an element that is equal to `element`. JavaScript's own `includes`
   * compares objects by reference instead.
   *
   * @example Collections.contains([[1, 2]], [1, 2]) // => true
   */
  static contains<T>(this: void, collection: Many<T>, element: NoInfer<T>): boolean {
    return isIn(requireSearchable(collection), element);
  }

  /**
   * Returns whether `collection` contains all of `elements`.
   *
   * @example Collections.containsAll([1, 2, 3], new Set([3, 1])) // => true
   */
  static containsAll<T>(this: void, collection: Many<T>, elements: Many<NoInfer<T>>): boolean {
    return areAllIn(requireSearchable(collection), elements);
  }

  /**
   * Returns the index of the first element that is equal to `element`, or -1 if there is none. JavaScript's
   * own `indexOf` compares objects by reference instead.
   *
   * @example Collections.indexOf([[1], [2], [2]], [2]) // => 1
   */
  static indexOf<T>(this: void, list: readonly T[], element: NoInfer<T>): number {
    return indexOfEqual(requireArray(list), element);
  }

  /**
   * Removes every element that is also in `elements`, and returns whether any were removed. As in Java, a
   * `TreeSet` uses its own comparator for this only if it has more elements than `elements` has.
   *
   * @example
   * const numbers = [1, 2, 1, 3];
   * Collections.removeAll(numbers, [1]) // => true
   * numbers // => [ 2, 3 ]
   */
  static removeAll<T>(this: void, collection: Shrinkable<T>, elements: Many<NoInfer<T>>): boolean {
    return removeEach(requireChangeable(collection, "delete"), setOrArrayOf(elements));
  }

  /**
   * Removes every element that is not in `elements`, and returns whether any were removed.
   *
   * @example
   * const numbers = new Set([1, 2, 3]);
   * Collections.retainAll(numbers, [3, 4]) // => true
   * numbers // => Set(1) { 3 }
   */
  static retainAll<T>(this: void, collection: Shrinkable<T>, elements: Many<NoInfer<T>>): boolean {
    requireChangeable(collection, "delete");
    const isKept = membershipOf(setOrArrayOf(elements));
    return removeWhere(collection, (element) => !isKept(element));
  }
}

function requireArray<L extends readonly unknown[]>(list: L): L {
  if (Array.isArray(list)) return list;
  throw unexpected(list, "an array");
}

function orderOrNatural<T>(comparator: OrderOrNull<T>): (a: T, b: T) => number {
  return comparator == null ? orderNaturally : comparisonOf(comparator);
}

/**
 * Returns the greatest element if `direction` is 1, and the least if it is -1. Of several, it returns the
 * first.
 */
function furthest<T>(elements: Iterable<T>, compare: (a: T, b: T) => number, direction: 1 | -1): T {
  const best: T[] = [];
  readAll(requireIterable(elements), (element) => {
    if (best.length === 0 || compare(element, best[0]) * direction > 0) best[0] = element;
  });
  if (best.length === 0) throw new NoSuchElementException("The collection is empty");
  return best[0];
}

import { lambdaOf } from "../core/adapters.js";
import { unexpected } from "../core/errors.js";
import { Predicate, type PredicateLike } from "../function/Predicate.js";
import { requireModifiable } from "./unmodifiable.js";
import { NoSuchElementException } from "../lang/exceptions.js";
import { hasMethod, isIterable, isMap } from "../values/kinds.js";
import { orderNaturally, type Ordered } from "../values/order.js";
import { readAll, requireIterable, watchSize } from "../values/reading.js";
import { sort } from "../values/sorting.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";
import { orderOf } from "./order.js";

type OrderOrNull<T> = ComparatorLike<T> | null | undefined;

/** A `Set`, or another library's. */
type SetLike<T> = Iterable<T> & { delete(element: T): unknown };

/**
 * What Java's lists and sets do with a lambda, with the collection as the first argument.
 *
 * A null comparator stands for the natural order. A frozen array or an unmodifiable set refuses a change with
 * UnsupportedOperationException. A lambda that adds or removes an element causes ConcurrentModificationException.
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
  /** Sorts `list` in place. The sort is stable, and if `comparator` throws, `list` stays as it was. */
  static sort<T>(this: void, list: T[], comparator: OrderOrNull<NoInfer<T>>): void;
  static sort<T>(this: void, list: T[], comparator?: OrderOrNull<T>): void {
    if (!Array.isArray(list)) throw unexpected(list, "an array");
    requireModifiable(list);
    const check = watchSize(list);
    const sorted = sort([...list], orderOrNatural(comparator));
    check();
    sorted.forEach((element, i) => (list[i] = element));
  }

  /**
   * Returns the least element in natural order. It throws NoSuchElementException if there is none.
   *
   * @example Collections.min([]) // throws NoSuchElementException
   */
  static min<T extends Ordered>(this: void, elements: Iterable<T>): T;
  /** Returns the least element, or the first of several. It throws NoSuchElementException if there is none. */
  static min<T>(this: void, elements: Iterable<T>, comparator: OrderOrNull<NoInfer<T>>): T;
  static min<T>(this: void, elements: Iterable<T>, comparator?: OrderOrNull<T>): T {
    return furthest(elements, orderOrNatural(comparator), -1);
  }

  /** Returns the greatest element in natural order. It throws NoSuchElementException if there is none. */
  static max<T extends Ordered>(this: void, elements: Iterable<T>): T;
  /**
   * Returns the greatest element, or the first of several. It throws NoSuchElementException if there is none.
   *
   * @example Collections.max(new Map([["tea", 3], ["jam", 5]]), Entry.comparingByValue()) // => [ 'jam', 5 ]
   */
  static max<T>(this: void, elements: Iterable<T>, comparator: OrderOrNull<NoInfer<T>>): T;
  static max<T>(this: void, elements: Iterable<T>, comparator?: OrderOrNull<T>): T {
    return furthest(elements, orderOrNatural(comparator), 1);
  }

  /** Returns the opposite of the natural order. */
  static reverseOrder<T extends Ordered>(this: void): Comparator<T>;
  /**
   * Returns the opposite of the order `comparator`. Unlike Java's, it is always a new comparator.
   *
   * @example Collections.reverseOrder((a: number, b: number) => a - b).compare(1, 3) // => 2
   */
  static reverseOrder<T>(this: void, comparator: OrderOrNull<T>): Comparator<T>;
  static reverseOrder<T>(this: void, comparator?: OrderOrNull<T>): Comparator<T> {
    // Through the bare function, because a null-safe comparator's `reversed` would also guard later keys.
    return Comparator.from(orderOrNatural(comparator)).reversed();
  }

  /**
   * Removes the elements that pass `predicate`, and tells whether there were any. If `predicate` throws, an array
   * stays as it was, and a set has lost the elements that passed before.
   *
   * @example
   * const numbers = [1, 2, 3];
   * [Collections.removeIf(numbers, (n) => n < 3), numbers] // => [ true, [ 3 ] ]
   */
  static removeIf<T>(
    this: void,
    collection: T[] | SetLike<T>,
    predicate: PredicateLike<NoInfer<T>>,
  ): boolean {
    const isSetLike = isIterable(collection) && hasMethod(collection, "delete") && !isMap(collection);
    if (!Array.isArray(collection) && !isSetLike) throw unexpected(collection, "an array or a set");
    requireModifiable(collection);
    const test = lambdaOf(Predicate, predicate);
    return Array.isArray(collection) ? removeFromArray(collection, test) : removeFromSet(collection, test);
  }
}

function orderOrNatural<T>(comparator: OrderOrNull<T>): (a: T, b: T) => number {
  return comparator == null ? orderNaturally : orderOf(comparator);
}

/** The first of the elements that lie furthest in `direction`. */
function furthest<T>(elements: Iterable<T>, compare: (a: T, b: T) => number, direction: 1 | -1): T {
  const best: T[] = [];
  readAll(requireIterable(elements), (element) => {
    if (best.length === 0 || compare(element, best[0]) * direction > 0) best[0] = element;
  });
  if (best.length === 0) throw new NoSuchElementException("The collection is empty");
  return best[0];
}

function removeFromArray<T>(array: T[], test: (element: T) => boolean): boolean {
  const kept: T[] = [];
  readAll(array, (element) => test(element) || kept.push(element));
  if (kept.length === array.length) return false;
  kept.forEach((element, i) => (array[i] = element));
  array.length = kept.length;
  return true;
}

function removeFromSet<T>(set: SetLike<T>, test: (element: T) => boolean): boolean {
  let hasRemoved = false;
  for (const element of [...set]) {
    const check = watchSize(set);
    const passes = test(element);
    check();
    if (passes) {
      set.delete(element);
      hasRemoved = true;
    }
  }
  return hasRemoved;
}

import { unexpected } from "../core/errors.js";
import { INSPECT } from "../core/inspection.js";
import { canonicalKey } from "../internal/collections/canonicalKey.js";
import { CHANGE_COUNT } from "../internal/collections/hidden.js";
import { iteratorOver } from "../internal/sorted/iterator.js";
import {
  clearKeys,
  deleteKey,
  hasKey,
  keyToStore,
  nearestKey,
  orNull,
  outermostKey,
  requireOutermost,
  sizeOf,
} from "../internal/sorted/keys.js";
import { AFTER, BEFORE, type Found, NONE } from "../internal/sorted/Range.js";
import { setAlgebra } from "../internal/sorted/setAlgebra.js";
import { backingOf, rangeOf, startSorted, stateOf, viewOf } from "../internal/sorted/state.js";
import { type Ends, headOf, middleOf, shownFor, tailOf } from "../internal/sorted/views.js";
import { isSet } from "../internal/values/kinds.js";
import { UnsupportedOperationException } from "../lang/exceptions.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import { completeSubclass } from "./internal/nativeSubclasses.js";
import { comparatorOf, orderAndItemsOf, type OrderOrItems } from "./internal/orderedCollections.js";

/**
 * A `Set` that keeps its elements sorted. Use it for Java's `TreeSet`, `NavigableSet` and `SortedSet`. Two
 * elements are the same element if the comparator returns 0 for them, and `equals` is not used.
 *
 * It has JavaScript's methods, so write `has` for Java's `contains`. Java's methods are in `Collections`,
 * such as `Collections.addAll(set, …)`. A loop over the set may add and delete elements, and continues after
 * the last element that it visited.
 *
 * @example String(Stream.of(10, 9, 100, 9).collect(Collectors.toCollection(() => new TreeSet()))) // => [9, 10, 100]
 */
export class TreeSet<T> extends Set<T> {
  /**
   * Creates an empty set that sorts its elements in natural order. If `comparator` is not null, it defines
   * the order instead.
   *
   * @example String(new TreeSet<string>((a, b) => a.length - b.length).add("fig").add("jam")) // => [fig]
   */
  constructor(comparator?: ComparatorLike<NoInfer<T>> | null);
  /** @hidden If nothing else gives the element type, it is inferred from the comparator. */
  constructor(comparator: ComparatorLike<T> | null);
  /** Creates a set that contains `elements`, in natural order. A copy of a `TreeSet` keeps its comparator. */
  constructor(elements: Iterable<T>);
  constructor(...args: OrderOrItems<T, T>[]) {
    super();
    const [order, elements] = orderAndItemsOf(args, isSet);
    startSorted(this, order);
    for (const element of elements) this.add(element);
  }

  /** Returns whether the set contains an element that compares as 0 with `element`. */
  override has(element: T): boolean {
    return hasKey(this, Set.prototype, element);
  }

  /**
   * Adds `element`, unless the set already contains an element that compares as 0 with it. It returns the
   * set, which is always truthy in an `if`. For Java's boolean result, write `Collections.add(set, element)`.
   *
   * @throws IllegalArgumentException if this is a view, and `element` lies outside it.
   */
  override add(element: T): this {
    const state = stateOf<T>(this);
    const { range, backing } = state;
    if (!backing) return super.add(keyToStore<T>(state, Set.prototype, element));
    if (!isSet(backing)) {
      throw new UnsupportedOperationException("A key cannot be added to a map without a value");
    }
    backing.add(range.require(canonicalKey(element)));
    return this;
  }

  /** Removes the element that compares as 0 with `element`, and returns whether there was such an element. */
  override delete(element: T): boolean {
    return deleteKey(this, Set.prototype, element);
  }

  /** Removes all elements. On a view, this removes the view's elements from the underlying collection. */
  override clear(): void {
    clearKeys(this, Set.prototype);
  }

  /** Returns the comparator, or null if the set uses the natural order. */
  comparator(): Comparator<T> | null {
    const { order, range } = stateOf(this);
    return comparatorOf(order, range.direction);
  }

  /**
   * Returns the least element.
   *
   * @throws NoSuchElementException if the set is empty.
   * @example new TreeSet([2, 1, 3]).first() // => 1
   */
  first(): T {
    return requireOutermost(this, BEFORE);
  }

  /**
   * Returns the greatest element.
   *
   * @throws NoSuchElementException if the set is empty.
   * @example new TreeSet().last() // throws NoSuchElementException
   */
  last(): T {
    return requireOutermost(this, AFTER);
  }

  /**
   * Removes and returns the least element, or returns null if the set is empty.
   *
   * @example new TreeSet([2, 1, 3]).pollFirst() // => 1
   */
  pollFirst(): T | null {
    return poll(this, outermostKey(this, BEFORE));
  }

  /**
   * Removes and returns the greatest element, or returns null if the set is empty.
   *
   * @example new TreeSet([2, 1, 3]).pollLast() // => 3
   */
  pollLast(): T | null {
    return poll(this, outermostKey(this, AFTER));
  }

  /**
   * Returns the greatest element that is less than `element`, or null if there is none.
   *
   * @example new TreeSet([10, 20]).lower(20) // => 10
   */
  lower(element: T): T | null {
    return orNull(nearestKey(this, element, BEFORE, false));
  }

  /**
   * Returns the greatest element that is less than or equal to `element`, or null if there is none.
   *
   * @example new TreeSet([10, 20]).floor(25) // => 20
   */
  floor(element: T): T | null {
    return orNull(nearestKey(this, element, BEFORE, true));
  }

  /**
   * Returns the least element that is greater than or equal to `element`, or null if there is none.
   *
   * @example new TreeSet([10, 20]).ceiling(15) // => 20
   */
  ceiling(element: T): T | null {
    return orNull(nearestKey(this, element, AFTER, true));
  }

  /**
   * Returns the least element that is greater than `element`, or null if there is none.
   *
   * @example new TreeSet([10, 20]).higher(10) // => 20
   */
  higher(element: T): T | null {
    return orNull(nearestKey(this, element, AFTER, false));
  }

  /**
   * Returns a live view of the elements that are less than `to`. If `inclusive` is true, the view includes
   * `to` itself. A change to the view changes the set, and a change to the set shows in the view.
   *
   * @example String(new TreeSet([2, 1, 3]).headSet(3)) // => [1, 2]
   * @example String(new TreeSet([2, 1, 3]).headSet(3, true)) // => [1, 2, 3]
   */
  headSet(to: T, inclusive = false): TreeSet<T> {
    return viewOf(TreeSet<T>, this, headOf(this, to, inclusive));
  }

  /**
   * Returns a live view of the elements that are greater than or equal to `from`. If `inclusive` is false,
   * the view excludes `from` itself.
   *
   * @example
   * String(new TreeSet([2, 1, 3]).tailSet(2)) // => [2, 3]
   * new TreeSet([2, 1, 3]).tailSet(2).add(0) // throws IllegalArgumentException
   * @example String(new TreeSet([2, 1, 3]).tailSet(2, false)) // => [3]
   */
  tailSet(from: T, inclusive = true): TreeSet<T> {
    return viewOf(TreeSet<T>, this, tailOf(this, from, inclusive));
  }

  /**
   * Returns a live view of the elements that range from `from`, inclusive, to `to`, exclusive.
   *
   * @throws IllegalArgumentException if `from` is greater than `to`, or if this set is a view and either
   *   bound lies outside it.
   * @example String(new TreeSet([2, 1, 3]).subSet(1, 3)) // => [1, 2]
   */
  subSet(from: T, to: T): TreeSet<T>;
  /**
   * Returns a live view of the elements that range from `from` to `to`. The flag after each bound says
   * whether the view includes that bound.
   *
   * @example String(new TreeSet([2, 1, 3]).subSet(1, false, 3, true)) // => [2, 3]
   */
  subSet(from: T, fromInclusive: boolean, to: T, toInclusive: boolean): TreeSet<T>;
  subSet(...ends: Ends<T>): TreeSet<T> {
    return viewOf(TreeSet<T>, this, middleOf(this, ends));
  }

  /**
   * Returns a live view of the set in reverse order.
   *
   * @example String(new TreeSet([2, 1, 3]).descendingSet()) // => [3, 2, 1]
   */
  descendingSet(): TreeSet<T> {
    return viewOf(TreeSet<T>, this, stateOf(this).range.reversed());
  }

  // These are left out of the declaration file, because their types in `Set` differ between TypeScript versions.

  /** @internal */
  override get size(): number {
    return sizeOf(this);
  }

  /** @internal */
  override values(): SetIterator<T> {
    return iteratorOver(rangeOf(this), (element) => element);
  }

  /** @internal */
  override keys(): SetIterator<T> {
    return this.values();
  }

  /** @internal */
  override entries(): SetIterator<[T, T]> {
    return iteratorOver(rangeOf(this), (element) => [element, element]);
  }

  /** @internal */
  override [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** @internal */
  override forEach(action: (element: T, same: T, set: Set<T>) => void, thisArg?: unknown): void {
    if (typeof action !== "function") throw unexpected(action, "a function");
    for (const element of this.values()) action.call(thisArg, element, element, this);
  }

  /** @internal */
  [CHANGE_COUNT](): number {
    return stateOf(this).range.index.version;
  }

  /** @internal */
  [INSPECT](): object {
    return shownFor(this, "TreeSet");
  }
}

completeSubclass(
  TreeSet,
  setAlgebra((set) => new TreeSet((set as TreeSet<unknown>).comparator())),
);

function poll<T>(set: TreeSet<T>, element: Found<T>): T | null {
  if (element !== NONE) backingOf(set).delete(element);
  return orNull(element);
}

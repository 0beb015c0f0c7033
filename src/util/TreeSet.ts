import { unexpected } from "../core/errors.js";
import { INSPECT } from "../core/inspection.js";
import { canonicalKey } from "../internal/collections/canonicalKey.js";
import {
  clearKeys,
  deleteKey,
  hasKey,
  itemsOf,
  keyToStore,
  nearestKey,
  orNull,
  outermostKey,
  requireOutermost,
} from "../internal/sorted/keys.js";
import { AFTER, BEFORE, type Found, NONE } from "../internal/sorted/Range.js";
import { setAlgebra } from "../internal/sorted/setAlgebra.js";
import { backingOf, startSorted, stateOf, viewOf } from "../internal/sorted/state.js";
import { type Ends, headOf, middleOf, shownFor, tailOf } from "../internal/sorted/views.js";
import { isSet } from "../internal/values/kinds.js";
import { UnsupportedOperationException } from "../lang/exceptions.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import { completeSubclass } from "./internal/nativeSubclasses.js";
import { comparatorOf, orderAndItemsOf, type OrderOrItems } from "./internal/orderedCollections.js";

/**
 * A `Set` that keeps its elements in order: Java's `TreeSet`, `NavigableSet` and `SortedSet`. Only the comparator finds an
 * element, and of those that tie the first stays. It has JavaScript's methods, so `contains` is `has`; `Collections` has
 * Java's, such as `Collections.addAll(set, …)`. A loop may add and delete, and goes on from its last element.
 *
 * @example String(Stream.of(10, 9, 100, 9).collect(Collectors.toCollection(() => new TreeSet()))) // => [9, 10, 100]
 */
export class TreeSet<T> extends Set<T> {
  /**
   * Makes an empty set, in natural order. A `comparator` that is not null gives the order instead.
   *
   * @example String(new TreeSet<string>((a, b) => a.length - b.length).add("fig").add("jam")) // => [fig]
   */
  constructor(comparator?: ComparatorLike<NoInfer<T>> | null);
  /** @hidden With no target to give the type, the comparator does. */
  constructor(comparator: ComparatorLike<T> | null);
  /** Makes a set of `elements`, in natural order. A copy of a `TreeSet` keeps its comparator. */
  constructor(elements: Iterable<T>);
  constructor(...args: OrderOrItems<T, T>[]) {
    super();
    const [order, elements] = orderAndItemsOf(args, isSet);
    startSorted(this, order);
    for (const element of elements) this.add(element);
  }

  /** Tells whether an element ties with `element`. */
  override has(element: T): boolean {
    return hasKey(this, Set.prototype, element);
  }

  /**
   * Adds `element`, unless one ties with it. It returns the set, and so is always true in an `if`: for Java's answer,
   * write `Collections.add(set, element)`.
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

  /** Removes the element that ties with `element`, and tells whether there was one. */
  override delete(element: T): boolean {
    return deleteKey(this, Set.prototype, element);
  }

  /** Removes every element. On a view, that removes them from the collection behind it. */
  override clear(): void {
    clearKeys(this, Set.prototype);
  }

  /** Returns the comparator, or null for the natural order. */
  comparator(): Comparator<T> | null {
    const { order, range } = stateOf(this);
    return comparatorOf(order, range.direction);
  }

  /**
   * Returns the least element. It throws NoSuchElementException if there is none.
   *
   * @example new TreeSet([2, 1, 3]).first() // => 1
   */
  first(): T {
    return requireOutermost(this, BEFORE);
  }

  /**
   * Returns the greatest element. It throws NoSuchElementException if there is none.
   *
   * @example new TreeSet().last() // throws NoSuchElementException
   */
  last(): T {
    return requireOutermost(this, AFTER);
  }

  /**
   * Removes the least element, and returns it, or null.
   *
   * @example new TreeSet([2, 1, 3]).pollFirst() // => 1
   */
  pollFirst(): T | null {
    return poll(this, outermostKey(this, BEFORE));
  }

  /**
   * Removes the greatest element, and returns it, or null.
   *
   * @example new TreeSet([2, 1, 3]).pollLast() // => 3
   */
  pollLast(): T | null {
    return poll(this, outermostKey(this, AFTER));
  }

  /**
   * Returns the greatest element below `element`, or null.
   *
   * @example new TreeSet([10, 20]).lower(20) // => 10
   */
  lower(element: T): T | null {
    return orNull(nearestKey(this, element, BEFORE, false));
  }

  /**
   * Returns the greatest element that is not above `element`, or null.
   *
   * @example new TreeSet([10, 20]).floor(25) // => 20
   */
  floor(element: T): T | null {
    return orNull(nearestKey(this, element, BEFORE, true));
  }

  /**
   * Returns the least element that is not below `element`, or null.
   *
   * @example new TreeSet([10, 20]).ceiling(15) // => 20
   */
  ceiling(element: T): T | null {
    return orNull(nearestKey(this, element, AFTER, true));
  }

  /**
   * Returns the least element above `element`, or null.
   *
   * @example new TreeSet([10, 20]).higher(10) // => 20
   */
  higher(element: T): T | null {
    return orNull(nearestKey(this, element, AFTER, false));
  }

  /**
   * Returns a live view of the elements below `to`. If `inclusive` is true, `to` itself is in it too.
   *
   * @example String(new TreeSet([2, 1, 3]).headSet(3)) // => [1, 2]
   */
  headSet(to: T, inclusive = false): TreeSet<T> {
    return viewOf(TreeSet<T>, this, headOf(this, to, inclusive));
  }

  /**
   * Returns a live view of the elements that are at least `from`. If `inclusive` is false, `from` itself is left out.
   *
   * @example new TreeSet([2, 1, 3]).tailSet(2).add(0) // throws IllegalArgumentException
   */
  tailSet(from: T, inclusive = true): TreeSet<T> {
    return viewOf(TreeSet<T>, this, tailOf(this, from, inclusive));
  }

  /**
   * Returns a live view of the elements that are at least `from`, and below `to`.
   *
   * @throws IllegalArgumentException if `from` is above `to`, or if this is a view and either lies outside it.
   * @example String(new TreeSet([2, 1, 3]).subSet(1, 3)) // => [1, 2]
   */
  subSet(from: T, to: T): TreeSet<T>;
  /**
   * Returns a live view of the elements between `from` and `to`, and of each of those two that is said to be inclusive.
   *
   * @example String(new TreeSet([2, 1, 3]).subSet(1, false, 3, true)) // => [2, 3]
   */
  subSet(from: T, fromInclusive: boolean, to: T, toInclusive: boolean): TreeSet<T>;
  subSet(...ends: Ends<T>): TreeSet<T> {
    return viewOf(TreeSet<T>, this, middleOf(this, ends));
  }

  /**
   * Returns a live view in the opposite order.
   *
   * @example String(new TreeSet([2, 1, 3]).descendingSet()) // => [3, 2, 1]
   */
  descendingSet(): TreeSet<T> {
    return viewOf(TreeSet<T>, this, stateOf(this).range.reversed());
  }

  // The rest keep the declarations of `Set`, whose types differ from one compiler to the next.

  /** @internal */
  override get size(): number {
    return stateOf(this).range.size;
  }

  /** @internal */
  override values(): SetIterator<T> {
    return itemsOf(this, (element) => element);
  }

  /** @internal */
  override keys(): SetIterator<T> {
    return this.values();
  }

  /** @internal */
  override entries(): SetIterator<[T, T]> {
    return itemsOf(this, (element) => [element, element]);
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

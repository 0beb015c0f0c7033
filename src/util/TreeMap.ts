import { unexpected } from "../core/errors.js";
import { INSPECT } from "../core/inspection.js";
import { canonicalKey } from "../internal/collections/canonicalKey.js";
import { iteratorOver } from "../internal/sorted/iterator.js";
import {
  clearKeys,
  deleteKey,
  findKey,
  hasKey,
  keyToStore,
  nearestKey,
  orNull,
  outermostKey,
  requireOutermost,
  sizeOf,
} from "../internal/sorted/keys.js";
import { AFTER, BEFORE, type Found, NONE } from "../internal/sorted/Range.js";
import { backingOf, rangeOf, startSorted, stateOf, viewOf } from "../internal/sorted/state.js";
import { type Ends, headOf, middleOf, shownFor, tailOf } from "../internal/sorted/views.js";
import { isMap } from "../internal/values/kinds.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import type { Entry } from "./Entry.js";
import { completeMapSubclass, setAll } from "./internal/nativeSubclasses.js";
import { comparatorOf, orderAndItemsOf, type OrderOrItems } from "./internal/orderedCollections.js";
import { TreeSet } from "./TreeSet.js";

/**
 * A `Map` that keeps its keys sorted. Use it for Java's `TreeMap`, `NavigableMap` and `SortedMap`. Two keys
 * are the same key if the comparator returns 0 for them, and `equals` is not used.
 *
 * It has JavaScript's methods, so write `set` for Java's `put`. Java's methods are in `Maps`, such as
 * `Maps.merge(map, …)`. A loop over the map may add and delete keys, and continues after the last key that it
 * visited.
 *
 * @example
 * const grades = new TreeMap([[90, "A"], [0, "F"], [75, "B"]]);
 * [...grades.keys()] // => [ 0, 75, 90 ]
 * grades.floorEntry(80) // => [ 75, 'B' ]
 */
export class TreeMap<K, V> extends Map<K, V> {
  /**
   * Creates an empty map that sorts its keys in natural order. If `comparator` is not null, it defines the
   * order instead.
   *
   * @example String(new TreeMap<number, string>((a, b) => b - a).set(1, "a").set(2, "b")) // => {2=b, 1=a}
   */
  constructor(comparator?: ComparatorLike<NoInfer<K>> | null);
  /** @hidden If nothing else gives the key type, it is inferred from the comparator. */
  constructor(comparator: ComparatorLike<K> | null);
  /** Creates a map that contains `entries`, in natural order. A copy of a `TreeMap` keeps its comparator. */
  constructor(entries: Iterable<readonly [K, V]>);
  constructor(...args: OrderOrItems<K, readonly [K, V]>[]) {
    super();
    const [order, entries] = orderAndItemsOf(args, isMap);
    startSorted(this, order);
    setAll(this, entries);
  }

  /** Returns the value for the key that compares as 0 with `key`, or undefined if there is no such key. */
  override get(key: K): V | undefined {
    const value = super.get(key);
    if (value !== undefined) return value;
    const state = stateOf<K>(this);
    const { range, backing } = state;
    if (!backing) return super.get(findKey(state, key) as K);
    return range.includes(canonicalKey(key)) ? (backing as Map<K, V>).get(key) : undefined;
  }

  /** Returns whether the map contains a key that compares as 0 with `key`. */
  override has(key: K): boolean {
    return hasKey(this, Map.prototype, key);
  }

  /**
   * Sets the value for `key`. If the map already contains a key that compares as 0 with it, the map keeps
   * that key and replaces the value. It returns the map, whereas Java's `put` returns the previous value.
   *
   * @throws IllegalArgumentException if this is a view, and `key` lies outside it.
   */
  override set(key: K, value: V): this {
    const state = stateOf<K>(this);
    const { range, backing } = state;
    if (!backing) return super.set(keyToStore<K>(state, Map.prototype, key), value);
    (backing as Map<K, V>).set(range.require(canonicalKey(key)), value);
    return this;
  }

  /** Removes the key that compares as 0 with `key`, and returns whether there was such a key. */
  override delete(key: K): boolean {
    return deleteKey(this, Map.prototype, key);
  }

  /** Removes all entries. On a view, this removes the view's entries from the underlying map. */
  override clear(): void {
    clearKeys(this, Map.prototype);
  }

  /** Returns the comparator, or null if the map uses the natural order. */
  comparator(): Comparator<K> | null {
    const { order, range } = stateOf(this);
    return comparatorOf(order, range.direction);
  }

  /**
   * Returns the least key.
   *
   * @throws NoSuchElementException if the map is empty.
   * @example new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).firstKey() // => 1
   */
  firstKey(): K {
    return requireOutermost(this, BEFORE);
  }

  /**
   * Returns the greatest key.
   *
   * @throws NoSuchElementException if the map is empty.
   * @example new TreeMap().lastKey() // throws NoSuchElementException
   */
  lastKey(): K {
    return requireOutermost(this, AFTER);
  }

  /**
   * Returns the entry with the least key, or null if the map is empty.
   *
   * @example new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).firstEntry() // => [ 1, 'a' ]
   */
  firstEntry(): Entry<K, V> | null {
    return entryOf(this, outermostKey(this, BEFORE));
  }

  /**
   * Returns the entry with the greatest key, or null if the map is empty.
   *
   * @example new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).lastEntry() // => [ 3, 'c' ]
   */
  lastEntry(): Entry<K, V> | null {
    return entryOf(this, outermostKey(this, AFTER));
  }

  /**
   * Removes and returns the entry with the least key, or returns null if the map is empty.
   *
   * @example new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).pollFirstEntry() // => [ 1, 'a' ]
   */
  pollFirstEntry(): Entry<K, V> | null {
    return poll(this, outermostKey(this, BEFORE));
  }

  /**
   * Removes and returns the entry with the greatest key, or returns null if the map is empty.
   *
   * @example new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).pollLastEntry() // => [ 3, 'c' ]
   */
  pollLastEntry(): Entry<K, V> | null {
    return poll(this, outermostKey(this, AFTER));
  }

  /**
   * Returns the greatest key that is less than `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).lowerKey(20) // => 10
   */
  lowerKey(key: K): K | null {
    return orNull(nearestKey(this, key, BEFORE, false));
  }

  /**
   * Returns the entry with the greatest key that is less than `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).lowerEntry(20) // => [ 10, 'low' ]
   */
  lowerEntry(key: K): Entry<K, V> | null {
    return entryOf(this, nearestKey(this, key, BEFORE, false));
  }

  /**
   * Returns the greatest key that is less than or equal to `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).floorKey(25) // => 20
   */
  floorKey(key: K): K | null {
    return orNull(nearestKey(this, key, BEFORE, true));
  }

  /**
   * Returns the entry with the greatest key that is less than or equal to `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).floorEntry(25) // => [ 20, 'high' ]
   */
  floorEntry(key: K): Entry<K, V> | null {
    return entryOf(this, nearestKey(this, key, BEFORE, true));
  }

  /**
   * Returns the least key that is greater than or equal to `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).ceilingKey(15) // => 20
   */
  ceilingKey(key: K): K | null {
    return orNull(nearestKey(this, key, AFTER, true));
  }

  /**
   * Returns the entry with the least key that is greater than or equal to `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).ceilingEntry(15) // => [ 20, 'high' ]
   */
  ceilingEntry(key: K): Entry<K, V> | null {
    return entryOf(this, nearestKey(this, key, AFTER, true));
  }

  /**
   * Returns the least key that is greater than `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).higherKey(10) // => 20
   */
  higherKey(key: K): K | null {
    return orNull(nearestKey(this, key, AFTER, false));
  }

  /**
   * Returns the entry with the least key that is greater than `key`, or null if there is none.
   *
   * @example new TreeMap([[10, "low"], [20, "high"]]).higherEntry(10) // => [ 20, 'high' ]
   */
  higherEntry(key: K): Entry<K, V> | null {
    return entryOf(this, nearestKey(this, key, AFTER, false));
  }

  /**
   * Returns a live view of the entries whose keys are less than `to`. If `inclusive` is true, the view
   * includes `to` itself. A change to the view changes the map, and a change to the map shows in the view.
   *
   * @example
   * const map = new TreeMap([[2, "b"], [1, "a"], [3, "c"]]);
   * map.headMap(3).clear();
   * String(map) // => {3=c}
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).headMap(2, true)) // => {1=a, 2=b}
   */
  headMap(to: K, inclusive = false): TreeMap<K, V> {
    return viewOf(TreeMap<K, V>, this, headOf(this, to, inclusive));
  }

  /**
   * Returns a live view of the entries whose keys are greater than or equal to `from`. If `inclusive` is
   * false, the view excludes `from` itself.
   *
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).tailMap(2)) // => {2=b, 3=c}
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).tailMap(2, false)) // => {3=c}
   */
  tailMap(from: K, inclusive = true): TreeMap<K, V> {
    return viewOf(TreeMap<K, V>, this, tailOf(this, from, inclusive));
  }

  /**
   * Returns a live view of the entries whose keys range from `from`, inclusive, to `to`, exclusive.
   *
   * @throws IllegalArgumentException if `from` is greater than `to`, or if this map is a view and either key
   *   lies outside it.
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).subMap(1, 3)) // => {1=a, 2=b}
   */
  subMap(from: K, to: K): TreeMap<K, V>;
  /**
   * Returns a live view of the entries whose keys range from `from` to `to`. The flag after each key says
   * whether the view includes that key.
   *
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).subMap(1, false, 3, true)) // => {2=b, 3=c}
   */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): TreeMap<K, V>;
  subMap(...ends: Ends<K>): TreeMap<K, V> {
    return viewOf(TreeMap<K, V>, this, middleOf(this, ends));
  }

  /**
   * Returns a live view of the map in reverse order.
   *
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).descendingMap()) // => {3=c, 2=b, 1=a}
   */
  descendingMap(): TreeMap<K, V> {
    return viewOf(TreeMap<K, V>, this, stateOf(this).range.reversed());
  }

  /**
   * Returns a live view of the keys. Use it for Java's `keySet()` too. Its `add` throws
   * UnsupportedOperationException.
   *
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).navigableKeySet()) // => [1, 2, 3]
   */
  navigableKeySet(): TreeSet<K> {
    return viewOf(TreeSet<K>, this, stateOf(this).range);
  }

  /**
   * Returns a live view of the keys in reverse order.
   *
   * @example String(new TreeMap([[2, "b"], [1, "a"], [3, "c"]]).descendingKeySet()) // => [3, 2, 1]
   */
  descendingKeySet(): TreeSet<K> {
    return viewOf(TreeSet<K>, this, stateOf(this).range.reversed());
  }

  // These are left out of the declaration file, because their types in `Map` differ between TypeScript versions.

  /** @internal */
  override get size(): number {
    return sizeOf(this);
  }

  /** @internal */
  override keys(): MapIterator<K> {
    return iteratorOver(rangeOf(this), (key) => key);
  }

  /** @internal */
  override values(): MapIterator<V> {
    return iteratorOver(rangeOf(this), readerOf(this));
  }

  /** @internal */
  override entries(): MapIterator<Entry<K, V>> {
    const valueOf = readerOf(this);
    return iteratorOver(rangeOf(this), (key) => [key, valueOf(key)]);
  }

  /** @internal */
  override [Symbol.iterator](): MapIterator<Entry<K, V>> {
    return this.entries();
  }

  /** @internal */
  override forEach(action: (value: V, key: K, map: Map<K, V>) => void, thisArg?: unknown): void {
    if (typeof action !== "function") throw unexpected(action, "a function");
    for (const [key, value] of this.entries()) action.call(thisArg, value, key, this);
  }

  /** @internal */
  [INSPECT](): object {
    return shownFor(this, "TreeMap");
  }
}

completeMapSubclass(TreeMap);

/** Returns a function that reads the value of a key of `map`. */
function readerOf<K, V>(map: TreeMap<K, V>): (key: K) => V {
  const backing = stateOf(map).backing as Map<K, V> | undefined;
  return (key) => (backing ? backing.get(key) : Map.prototype.get.call(map, key)) as V;
}

function entryOf<K, V>(map: TreeMap<K, V>, key: Found<K>): Entry<K, V> | null {
  return key === NONE ? null : [key, (backingOf(map) as Map<K, V>).get(key) as V];
}

function poll<K, V>(map: TreeMap<K, V>, key: Found<K>): Entry<K, V> | null {
  const entry = entryOf(map, key);
  if (entry) backingOf(map).delete(entry[0]);
  return entry;
}

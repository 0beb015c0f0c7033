/**
 * How a sorted map or set finds, adds and removes a key. `native` is `Map.prototype` or `Set.prototype`.
 *
 * A key matches a stored key if it is identical, or if the comparator returns 0 for the two.
 */
import { NoSuchElementException } from "../../lang/exceptions.js";
import { canonicalKey } from "../collections/canonicalKey.js";
import { NATURAL_ORDER } from "../values/naturalOrder.js";
import { BEFORE, type Found, NONE, type Side } from "./Range.js";
import { rangeOf, type Sorted, type State, stateOf } from "./state.js";

/** Returns the rank of the key that matches `key` in the whole index, or a negative number if there is none. */
export function rankOfMatch<K>(state: State<K>, native: Sorted<K>, key: K): number {
  return native.has.call(state.owner, key)
    ? state.range.index.rankOfIdentical(canonicalKey(key))
    : searchFor(state, key);
}

/** Returns the stored key that the comparator finds for `key`. */
export function findKey<K>(state: State<K>, key: K): Found<K> {
  const rank = searchFor(state, key);
  return rank < 0 ? NONE : state.range.index.at(rank);
}

function searchFor<K>({ order, range: { index } }: State<K>, key: K): number {
  // As in Java, the natural order throws for null even if there is no key to compare it with.
  if (index.size === 0 && order === NATURAL_ORDER) index.compare(key, key);
  return index.search(canonicalKey(key));
}

/**
 * Returns the stored key that matches `key`. If there is none, adds `key` to the index, and the caller must
 * then store it.
 */
export function keyToStore<K>({ owner, range: { index } }: State<K>, native: Sorted<K>, given: K): K {
  if (native.has.call(owner, given)) return given;
  const key = canonicalKey(given);
  // As in Java, a key that cannot be compared throws even if it is the first.
  if (index.size === 0) index.compare(key, key);
  const rank = index.search(key);
  if (rank >= 0) return index.at(rank);
  index.insertAt(~rank, key);
  return key;
}

export function hasKey<K>(collection: Sorted<K>, native: Sorted<K>, key: K): boolean {
  if (native.has.call(collection, key)) return true;
  const state = stateOf(collection);
  const { range, backing } = state;
  return backing ? range.includes(canonicalKey(key)) && backing.has(key) : searchFor(state, key) >= 0;
}

export function deleteKey<K>(collection: Sorted<K>, native: Sorted<K>, key: K): boolean {
  const state = stateOf(collection);
  const { range, backing } = state;
  if (backing) return range.includes(canonicalKey(key)) && backing.delete(key);
  const rank = rankOfMatch(state, native, key);
  return rank >= 0 && native.delete.call(collection, range.index.removeAt(rank));
}

export function clearKeys<K>(collection: Sorted<K>, native: Sorted<K>): void {
  const { range, backing } = stateOf(collection);
  if (backing) {
    const keys = [...collection.keys()];
    // The index needs no comparison to remove the key that it read last, or the next one. So after this read, a comparator
    // that throws cannot leave the view half cleared.
    range.outermost(BEFORE);
    for (const key of keys) backing.delete(key);
  } else {
    range.index.clear();
    native.clear.call(collection);
  }
}

export function sizeOf<K>(collection: Sorted<K>): number {
  const { range, backing } = stateOf(collection);
  // For a collection that is not a view, `rangeOf` could call the `size` getter again, and recurse forever.
  return (backing ? rangeOf(collection) : range).size;
}

/** Returns the nearest key on one `side` of `key`. If `isInclusive`, that may be a key that matches. */
export function nearestKey<K>(collection: Sorted<K>, key: K, side: Side, isInclusive: boolean): Found<K> {
  return rangeOf(collection).nearest(canonicalKey(key), side, isInclusive);
}

/** Returns the first key, for `BEFORE`, or the last key. */
export function outermostKey<K>(collection: Sorted<K>, side: Side): Found<K> {
  return rangeOf(collection).outermost(side);
}

/** Like `outermostKey`, but throws if the collection is empty. */
export function requireOutermost<K>(collection: Sorted<K>, side: Side): K {
  const key = outermostKey(collection, side);
  if (key !== NONE) return key;
  throw new NoSuchElementException(
    `The collection is empty, and so has no ${side === BEFORE ? "first" : "last"} key`,
  );
}

export const orNull = <K>(key: Found<K>): K | null => (key === NONE ? null : key);

/** How a sorted map or set finds, adds and removes a key. `base` is `Map.prototype` or `Set.prototype`. */
import { NoSuchElementException } from "../../lang/exceptions.js";
import { NATURAL_ORDER } from "../values/naturalOrder.js";
import { BEFORE } from "./Range.js";
import { rangeOf, type Sorted, stateOf } from "./state.js";
import { type Found, NONE, type Side, type Tree } from "./Tree.js";

/** Returns the key of `collection`, which is no view, that ties with `key`. */
export function tieOf<K>(collection: Sorted<K>, key: K): Found<K> {
  return treeToSearch(collection, key).find(plain(key));
}

/** Java's natural order refuses a null even where there is nothing to compare it with. */
function treeToSearch<K>(collection: Sorted<K>, key: K): Tree<K> {
  const { order, range } = stateOf(collection);
  if (order === NATURAL_ORDER && range.tree.size === 0) range.tree.compare(key, key);
  return range.tree;
}

/** Returns the key to give to the `set` or the `add` of `base`, which the tree then has. */
export function keyToStore<K>(collection: Sorted<K>, base: Sorted<K>, key: K): K {
  return base.has.call(collection, key) ? key : stateOf(collection).range.tree.add(plain(key));
}

export function hasKey<K>(collection: Sorted<K>, base: Sorted<K>, key: K): boolean {
  if (base.has.call(collection, key)) return true;
  const { range, backing } = stateOf(collection);
  return backing ? range.includes(plain(key)) && backing.has(key) : tieOf(collection, key) !== NONE;
}

export function deleteKey<K>(collection: Sorted<K>, base: Sorted<K>, key: K): boolean {
  const { range, backing } = stateOf(collection);
  if (backing) return range.includes(plain(key)) && backing.delete(key);
  if (!base.has.call(collection, key)) {
    return base.delete.call(collection, treeToSearch(collection, key).removeTie(plain(key)) as K);
  }
  range.tree.remove(plain(key));
  return base.delete.call(collection, key);
}

export function clearKeys<K>(collection: Sorted<K>, base: Sorted<K>): void {
  const { range, backing } = stateOf(collection);
  if (backing) {
    for (const key of [...collection.keys()]) backing.delete(key);
  } else {
    range.tree.clear();
    base.clear.call(collection);
  }
}

/** Returns the nearest key on one `side` of `key`, or one that ties with it if `isInclusive`. */
export function nearestKey<K>(collection: Sorted<K>, key: K, side: Side, isInclusive: boolean): Found<K> {
  return rangeOf(collection).nearest({ key: plain(key), isInclusive }, side);
}

/** Returns the first key, for `BEFORE`, or the last one. */
export function outermostKey<K>(collection: Sorted<K>, side: Side): Found<K> {
  return rangeOf(collection).outermost(side);
}

/** The same, where there must be one. */
export function requireOutermost<K>(collection: Sorted<K>, side: Side): K {
  const key = outermostKey(collection, side);
  if (key !== NONE) return key;
  throw new NoSuchElementException(
    `The collection is empty, and so has no ${side === BEFORE ? "first" : "last"} key`,
  );
}

export const orNull = <K>(key: Found<K>): K | null => (key === NONE ? null : key);

/** A `Map` takes -0 as 0, and so must the tree, whose comparator may tell them apart. */
export const plain = <K>(key: K): K => (key === 0 ? (0 as K) : key);

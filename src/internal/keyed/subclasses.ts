/** How the methods of `HashMap` and `HashSet` find the key to pass to `super`. */
import { canHaveEqual } from "../values/kinds.js";
import type { Keyed, Reader } from "./KeyTable.js";
import { addTable, tableOf } from "./tables.js";

export { SET_ALGEBRA } from "./methods.js";

/**
 * Returns the key of `collection` that is equal to `key`, or else `key`. `base` is `Map.prototype` or
 * `Set.prototype`.
 */
export function equalKey<K>(collection: Keyed, base: Reader, key: K): K {
  if (!canHaveEqual(key)) return key;
  return (tableOf(collection) ?? addTable(collection)).find(collection, base, key) as K;
}

/** Like `equalKey`, for a key that is about to be added. */
export function claimedKey<K>(collection: Keyed, base: Reader, key: K): K {
  if (!canHaveEqual(key)) return key;
  return (tableOf(collection) ?? addTable(collection)).claim(collection, base, key) as K;
}

/** Releases the keys that have been removed from `collection`, if there are many. */
export function afterRemoval(collection: Keyed): void {
  tableOf(collection)?.prune(collection);
}

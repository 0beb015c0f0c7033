/** What `HashMap` and `HashSet` have in common: how their methods find the key to give to `super`. */
import { canHaveEqual } from "../values/kinds.js";
import type { Keyed, Reader } from "./KeyTable.js";
import { addTable, GOES_BY_EQUALS, hide, tableOf } from "./tables.js";

/** Returns the key of `collection` that is equal to `key`, or else `key`. `base` is `Map.prototype` or `Set.prototype`. */
export function equalKey<K>(collection: Keyed, base: Reader, key: K): K {
  if (!canHaveEqual(key)) return key;
  return (tableOf(collection) ?? addTable(collection)).find(collection, base, key) as K;
}

/** The same, for a key that is about to be put in. */
export function claimedKey<K>(collection: Keyed, base: Reader, key: K): K {
  if (!canHaveEqual(key)) return key;
  return (tableOf(collection) ?? addTable(collection)).claim(collection, base, key) as K;
}

/** Makes `type` known as a class that goes by `equals`, and adds the methods of newer runtimes. */
export function completeSubclass(type: { prototype: object }, base: unknown, newerMethods: object): void {
  for (const [name, method] of Object.entries(newerMethods)) hide(type.prototype, name, method);
  hide(type.prototype, GOES_BY_EQUALS, true);
  // By this, tests take an instance for the plain collection with the same entries, as a collector gives it.
  hide(type.prototype, "constructor", base);
}

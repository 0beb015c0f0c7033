/**
 * The library's way into any set or map: it finds the equal key, and then calls the collection's own method.
 * `KeyTable.ts` says what a key must promise.
 */
import { areEqual } from "../values/equality.js";
import { canHaveEqual } from "../values/kinds.js";
import type { Keyed } from "./KeyTable.js";
import { HIDDEN, tableFor } from "./methods.js";
import { callWithEqualKey, goesByIdentity, type KeyedMethods, tableOf } from "./tables.js";

// `distinct` has a bare set that no user sees, and keeps the table for it by itself.
export { KeyTable } from "./KeyTable.js";
export { goesByIdentity } from "./tables.js";

/** Returns the value of the key that is equal to `key`. */
export function lookUp<K, V>(map: { get(key: K): V | undefined }, key: K): V | undefined {
  return canHaveEqual(key) ? (callOwn(map, "get", key, []) as V | undefined) : map.get(key);
}

/** Gives `value` to the key that is equal to `key`, or else to `key`. */
export function store<K, V>(map: { set(key: K, value: V): unknown }, key: K, value: V): void {
  if (canHaveEqual(key)) callOwn(map, "set", key, [value]);
  else map.set(key, value);
}

/** Removes the key that is equal to `key`. */
export function remove<K>(map: { delete(key: K): unknown }, key: K): void {
  if (canHaveEqual(key)) callOwn(map, "delete", key, []);
  else map.delete(key);
}

/** Adds `key`, unless an equal one is there. */
export function include<K>(set: { add(key: K): unknown }, key: K): void {
  if (canHaveEqual(key)) callOwn(set, "add", key, []);
  else set.add(key);
}

/** Tells whether a key is equal to `key`, which is about to be put in if none is. */
export function holds<K>(set: { has(key: K): boolean }, key: K): boolean {
  return canHaveEqual(key) ? (callOwn(set, "has", key, []) as boolean) : set.has(key);
}

/** Calls the method `name` with the key that is equal to `key`. Unlike the above, it gives a plain collection no table, and scans it. */
export function callAsItIs(target: object, name: "get" | "has" | "delete", key: unknown): unknown {
  const collection = target as Keyed & KeyedMethods;
  if (!canHaveEqual(key)) return collection[name](key);
  if (tableOf(collection)) return callOwn(collection, name, key, []);
  if (goesByIdentity(target) && !target.has(key)) {
    for (const known of target.keys()) if (areEqual(key, known)) return collection[name](known);
  }
  return collection[name](key);
}

/** Calls whatever the collection has as its method `name`: a hidden one, a spy, or that of a proxy. */
function callOwn(target: object, name: string, key: unknown, rest: unknown[]): unknown {
  const collection = target as Keyed & KeyedMethods;
  const table = tableFor(collection);
  if (table === undefined) return collection[name](key, ...rest);
  const methods =
    collection[name] === HIDDEN[name] ? (Object.getPrototypeOf(collection) as KeyedMethods) : collection;
  return callWithEqualKey(table, collection, methods, name, key, rest);
}

/** Whether `key` can index an array of modest size, which is several times quicker than hashing it. */
export function isSmallIndex(key: unknown): key is number {
  return typeof key === "number" && (key & 0xffff) === key;
}

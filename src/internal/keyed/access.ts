/**
 * How the library uses any set or map that it is given: it finds the equal key, and then calls the
 * collection's own method. `KeyTable.ts` has the rules that a key must follow.
 */
import { FINDS_OWN_KEYS } from "../collections/hidden.js";
import { areEqual } from "../values/equality.js";
import { canHaveEqual, isMap, isSet } from "../values/kinds.js";
import { type Keyed, otherNull } from "./KeyTable.js";
import { HIDDEN, tableFor } from "./methods.js";
import { callWithEqualKey, comparesByReference, type KeyedMethods, tableOf } from "./tables.js";

// `distinct` has a bare set that no user sees, and keeps the table for it by itself.
export { KeyTable } from "./KeyTable.js";
export { comparesByReference } from "./tables.js";

/** Returns the value of the key that is equal to `key`. */
export function lookUp<K, V>(map: { get(key: K): V | undefined }, key: K): V | undefined {
  return canHaveEqual(key) ? (callOwn(map, "get", key, []) as V | undefined) : map.get(key);
}

/** Sets the value of the key that is equal to `key`, or else adds `key`. */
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

/**
 * Returns whether `set` has a key that is equal to `key`. It gives a native set a table, so use it only
 * before adding the key.
 */
export function holds<K>(set: { has(key: K): boolean }, key: K): boolean {
  return canHaveEqual(key) ? (callOwn(set, "has", key, []) as boolean) : set.has(key);
}

/**
 * Calls the method `name` with the key that is equal to `key`. If a native collection has no table, this
 * scans its keys and does not give it one.
 */
export function callWithoutTable(target: object, name: "get" | "has" | "delete", key: unknown): unknown {
  const collection = target as Keyed & KeyedMethods;
  if (!canHaveEqual(key)) return collection[name](key);
  if (key == null || tableOf(collection)) return callOwn(collection, name, key, []);
  if (comparesByReference(target) && !target.has(key)) {
    for (const known of target.keys()) if (areEqual(key, known)) return collection[name](known);
  }
  return collection[name](key);
}

/** Calls whatever the collection has as its method `name`: a hidden one, a spy, or that of a proxy. */
function callOwn(target: object, name: string, key: unknown, rest: unknown[]): unknown {
  const collection = target as Keyed & KeyedMethods;
  // A null key needs no table. With one, a native `Map` would also start to compare its arrays with `equals`.
  if (key == null && !tableOf(collection)) return collection[name](storedNull(target, key), ...rest);
  const table = tableFor(collection);
  if (table === undefined) return collection[name](key, ...rest);
  const methods =
    collection[name] === HIDDEN[name] ? (Object.getPrototypeOf(collection) as KeyedMethods) : collection;
  return callWithEqualKey(table, collection, methods, name, key, rest);
}

/** Returns whichever of null and undefined a native set or map has as a key, or else `key`. */
function storedNull(collection: object, key: null | undefined): null | undefined {
  const isNative = (isSet(collection) || isMap(collection)) && !(FINDS_OWN_KEYS in collection);
  return isNative && !collection.has(key) && collection.has(otherNull(key)) ? otherNull(key) : key;
}

/** Whether `key` can index an array of modest size, which is several times quicker than hashing it. */
export function isSmallIndex(key: unknown): key is number {
  return typeof key === "number" && (key & 0xffff) === key;
}

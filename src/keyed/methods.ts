/**
 * The methods that a user calls on a collection that goes by `equals`. They are hidden on the instance. With those, and
 * no subclass, a collection of the user's can go by `equals` too, and still prints and compares as a plain one.
 */
import { canHaveEqual, isMap, isSet } from "../values/kinds.js";
import type { Keyed, KeyTable } from "./KeyTable.js";
import { setAlgebra } from "./setAlgebra.js";
import {
  addTable,
  callWithEqualKey,
  GOES_BY_EQUALS,
  hide,
  type KeyedMethod,
  type KeyedMethods,
  tableOf,
} from "./tables.js";

// A hidden method costs several times what an empty collection does. So while its keys are primitives, a collection has
// only those that can put another key in, or that make a new set. Older runtimes have only the first of each list.
const FIRST_OF_SET = ["add", "union", "intersection", "difference", "symmetricDifference"];
const FIRST_OF_MAP = ["set", "getOrInsert", "getOrInsertComputed"];
const ALL_OF_SET = [
  ...FIRST_OF_SET,
  "has",
  "delete",
  "clear",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
];
const ALL_OF_MAP = [...FIRST_OF_MAP, "has", "delete", "clear", "get"];

/** Returns an empty `Set` that goes by `equals`. */
export function newSet<T>(): Set<T> {
  return withFirstOfSet(new Set<T>());
}

function withFirstOfSet<T>(set: Set<T>): Set<T> {
  return "union" in set ? withHidden(set, FIRST_OF_SET) : hide(set, "add", HIDDEN.add);
}

/** Returns an empty `Map` that goes by `equals`. */
export function newMap<K, V>(): Map<K, V> {
  const map = new Map<K, V>();
  return "getOrInsert" in map ? withHidden(map, FIRST_OF_MAP) : hide(map, "set", HIDDEN.set);
}

/** Makes a user's collection go by `equals`, and returns it. Any but a plain, empty one may get keys in other ways. */
export function byEquals<C extends object>(collection: C): C {
  const prototype: unknown = inherited(collection);
  const isPlain = prototype === Set.prototype || prototype === Map.prototype;
  const isNew = isPlain && (collection as Keyed).size === 0 && Reflect.ownKeys(collection).length === 0;
  if (!isNew || !Object.isExtensible(collection)) tableFor(collection);
  else withHidden(collection, prototype === Set.prototype ? FIRST_OF_SET : FIRST_OF_MAP);
  return collection;
}

/** Returns `result`. If it is a collection that is empty, and so does not show its kind of key, it gets all its methods. */
export function readyForAnyKey<R>(result: R): R {
  const isEmpty = (result instanceof Set || result instanceof Map) && isHidden(result) && result.size === 0;
  if (isEmpty && Object.isExtensible(result)) withHidden(result, allMethodsOf(result));
  return result;
}

const isHidden = (collection: { add?: unknown; set?: unknown }): boolean =>
  collection.add === HIDDEN.add || collection.set === HIDDEN.set;

const allMethodsOf = (collection: Keyed): string[] => (isSet(collection) ? ALL_OF_SET : ALL_OF_MAP);

/**
 * Returns the table of a `Set` or a `Map`, which goes by `equals` from now on. Another library's collection has none,
 * nor has one that was frozen before it had all its methods; and a `HashMap` or a `HashSet` keeps its own to itself.
 */
export function tableFor(collection: object): KeyTable | undefined {
  if (GOES_BY_EQUALS in collection) return undefined;
  const table = tableOf(collection);
  if (table !== undefined || !(isSet(collection) || isMap(collection))) return table;
  if (belongsToOtherCopy(collection)) return undefined;
  if (Object.isExtensible(collection)) return addTable(withHidden(collection, allMethodsOf(collection)));
  return Reflect.get(collection, "has") === HIDDEN.has ? addTable(collection) : undefined;
}

/** Whether another copy's methods put the keys in, which a table of this one would not see. */
function belongsToOtherCopy(collection: Keyed): boolean {
  const put: unknown = Reflect.get(collection, isSet(collection) ? "add" : "set");
  return !isHidden(collection) && typeof put === "function" && Object.hasOwn(put, GOES_BY_EQUALS);
}

/** Hides those of the methods `names` that `collection` has from its class, and returns it. */
function withHidden<C extends object>(collection: C, names: readonly string[]): C {
  for (const name of names) {
    if (name in collection && !Object.hasOwn(collection, name)) hide(collection, name, HIDDEN[name]);
  }
  return collection;
}

const inherited = Object.getPrototypeOf as (collection: object) => KeyedMethods;

/** Calls the method that the hidden one of its name stands in front of. */
function callInherited(collection: Keyed, name: string, key: unknown, rest: unknown[]): unknown {
  const methods = inherited(collection);
  const table = canHaveEqual(key) ? tableFor(collection) : undefined;
  if (table === undefined) return methods[name].call(collection, key, ...rest);
  return callWithEqualKey(table, collection, methods, name, key, rest);
}

/** The methods that sets have in newer runtimes. */
export const SET_ALGEBRA = setAlgebra((primitives) => readyForAnyKey(withFirstOfSet(primitives)));

/** They are written as methods, since a `function` has a `prototype`, in whose cycle a deep freeze would not end. */
export const HIDDEN: Record<string, KeyedMethod> = {
  ...(SET_ALGEBRA as Record<string, KeyedMethod>),
  // Every collected element passes one of these three, which are far quicker with the name written out.
  get(key, ...rest) {
    return canHaveEqual(key)
      ? callInherited(this, "get", key, rest)
      : inherited(this).get.call(this, key, ...rest);
  },
  set(key, ...rest) {
    return canHaveEqual(key)
      ? callInherited(this, "set", key, rest)
      : inherited(this).set.call(this, key, ...rest);
  },
  add(key, ...rest) {
    return canHaveEqual(key)
      ? callInherited(this, "add", key, rest)
      : inherited(this).add.call(this, key, ...rest);
  },
  has(key, ...rest) {
    return callInherited(this, "has", key, rest);
  },
  delete(key, ...rest) {
    return callInherited(this, "delete", key, rest);
  },
  clear(...rest) {
    const result = inherited(this).clear.call(this, ...rest);
    tableOf(this)?.prune(this);
    return result;
  },
  getOrInsert(key, ...rest) {
    return callInherited(this, "getOrInsert", key, rest);
  },
  getOrInsertComputed(key, compute, ...rest) {
    if (!canHaveEqual(key) || typeof compute !== "function" || callInherited(this, "has", key, [])) {
      return callInherited(this, "getOrInsertComputed", key, [compute, ...rest]);
    }
    // `compute` may add or delete an equal key, so the key is found again after it.
    const value = (compute as (key: unknown) => unknown)(key);
    callInherited(this, "set", key, [value]);
    return value;
  },
};
for (const put of [HIDDEN.add, HIDDEN.set]) hide(put, GOES_BY_EQUALS, true);

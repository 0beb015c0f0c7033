/**
 * Makes a native `Set` or `Map` compare keys with `equals`. This is for code that creates a collection, or
 * returns one to a user.
 *
 * `groupingBy((p) => [p.x, p.y])` must return a map whose `get([1, 2])` finds the group. It cannot be a
 * subclass, because `deepStrictEqual` must still treat it as a plain `Map`. So the instance gets hidden
 * methods: own, non-enumerable properties named `get`, `set` and so on, which find the equal key and pass it
 * to the inherited method.
 */
import { FINDS_OWN_KEYS, hide } from "../collections/hidden.js";
import { canHaveEqual, isMap, isSet } from "../values/kinds.js";
import type { Keyed, KeyTable } from "./KeyTable.js";
import { setAlgebra } from "./setAlgebra.js";
import { addTable, callWithEqualKey, type KeyedMethod, type KeyedMethods, tableOf } from "./tables.js";

// The methods come in two stages, since defining one costs several times what an empty collection does: with all at once,
// grouping a dozen rows takes two to three times as long. While its keys are primitives, the inherited `get`, `has` and
// `delete` are right, so a collection needs only the methods that can put another key in, or that make a new set. The
// first key with structural equality adds the rest.
const FIRST_STAGE_OF_SET = ["add", "union", "intersection", "difference", "symmetricDifference"];
const FIRST_STAGE_OF_MAP = ["set", "getOrInsert", "getOrInsertComputed"];
const ALL_OF_SET = [
  ...FIRST_STAGE_OF_SET,
  "has",
  "delete",
  "clear",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
];
const ALL_OF_MAP = [...FIRST_STAGE_OF_MAP, "has", "delete", "clear", "get"];

/** Returns an empty `Set` that compares with `equals`. */
export function newSet<T>(): Set<T> {
  return withFirstStage(new Set<T>());
}

// Node 20 has only the first name of each first stage. `withHidden` would give the same result there, but its search for
// the missing names would slow down every collected set and map. So these two functions define the one method directly.
function withFirstStage<T>(set: Set<T>): Set<T> {
  return "union" in set ? withHidden(set, FIRST_STAGE_OF_SET) : hide(set, "add", HIDDEN.add);
}

/** Returns an empty `Map` that compares with `equals`. */
export function newMap<K, V>(): Map<K, V> {
  const map = new Map<K, V>();
  return "getOrInsert" in map ? withHidden(map, FIRST_STAGE_OF_MAP) : hide(map, "set", HIDDEN.set);
}

/**
 * Makes the collection that a user's factory has returned compare with `equals`, and returns it. Only a
 * plain, empty collection can wait for the second stage. `() => new Map([[[1], "a"]])` already has a key with
 * structural equality, and a subclass may add one through `super.set`.
 */
export function byEquals<C extends object>(collection: C): C {
  const prototype: unknown = inherited(collection);
  const isPlain = prototype === Set.prototype || prototype === Map.prototype;
  const isNew = isPlain && (collection as Keyed).size === 0 && Reflect.ownKeys(collection).length === 0;
  if (!isNew || !Object.isExtensible(collection)) tableFor(collection);
  else withHidden(collection, prototype === Set.prototype ? FIRST_STAGE_OF_SET : FIRST_STAGE_OF_MAP);
  return collection;
}

/**
 * Returns `result`, after adding the second stage if it is an empty collected set or map. A user may freeze
 * the empty set from `toSet()`, and then call `add([1])`. By then no method can be defined on the set, and
 * `has([1])` would compare by reference.
 */
export function readyForAnyKey<R>(result: R): R {
  const isEmpty =
    (result instanceof Set || result instanceof Map) && hasHiddenMethods(result) && result.size === 0;
  if (isEmpty && Object.isExtensible(result)) withHidden(result, allMethodsOf(result));
  return result;
}

const hasHiddenMethods = (collection: { add?: unknown; set?: unknown }): boolean =>
  collection.add === HIDDEN.add || collection.set === HIDDEN.set;

const allMethodsOf = (collection: Keyed): string[] => (isSet(collection) ? ALL_OF_SET : ALL_OF_MAP);

/**
 * Returns the table of a `Set` or a `Map`, which has both stages from now on. It returns undefined for a
 * `HashMap` or a `TreeMap`, which find equal keys by themselves; for another library's map; and for
 * `Object.freeze(new Map())`, on which no method can be defined.
 */
export function tableFor(collection: object): KeyTable | undefined {
  if (FINDS_OWN_KEYS in collection) return undefined;
  const table = tableOf(collection);
  if (table !== undefined || !(isSet(collection) || isMap(collection))) return table;
  if (belongsToOtherCopy(collection)) return undefined;
  if (Object.isExtensible(collection)) return addTable(withHidden(collection, allMethodsOf(collection)));
  return Reflect.get(collection, "has") === HIDDEN.has ? addTable(collection) : undefined;
}

/**
 * Whether another copy of the library collected it. Its `map.set([1], 1)` would bypass a table of ours, which
 * would then miss `[1]`.
 */
function belongsToOtherCopy(collection: Keyed): boolean {
  const put: unknown = Reflect.get(collection, isSet(collection) ? "add" : "set");
  return !hasHiddenMethods(collection) && typeof put === "function" && Object.hasOwn(put, FINDS_OWN_KEYS);
}

/**
 * Gives `collection` the hidden methods `names`, and returns it. It skips a method that the runtime lacks,
 * such as `union` on Node 20, and one that the instance already has as its own property, such as a user's
 * spy.
 */
function withHidden<C extends object>(collection: C, names: readonly string[]): C {
  for (const name of names) {
    if (name in collection && !Object.hasOwn(collection, name)) hide(collection, name, HIDDEN[name]);
  }
  return collection;
}

const inherited = Object.getPrototypeOf as (collection: object) => KeyedMethods;

/** Calls the inherited method `name` with the key that is equal to `key`. */
function callInherited(collection: Keyed, name: string, key: unknown, rest: unknown[]): unknown {
  const methods = inherited(collection);
  const table = canHaveEqual(key) ? tableFor(collection) : undefined;
  if (table === undefined) return methods[name].call(collection, key, ...rest);
  return callWithEqualKey(table, collection, methods, name, key, rest);
}

/** The methods that sets have in newer runtimes. */
export const SET_ALGEBRA = setAlgebra((primitives) => readyForAnyKey(withFirstStage(primitives)));

/**
 * The hidden methods. They are written in method syntax: a `function` has `prototype.constructor`, and a
 * recursive `deepFreeze(map)` would go round that cycle. `rest` passes on a subclass's own arguments, as in
 * `set(key, value, { ttl })`.
 */
export const HIDDEN: Record<string, KeyedMethod> = {
  ...(SET_ALGEBRA as Record<string, KeyedMethod>),
  // Collectors call `get`, `set` or `add` for every element. These three name the inherited method directly,
  // which is far faster than looking it up by a variable name.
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
    // `compute` may add an equal key, as in `map.getOrInsertComputed([1], () => map.set([1], 0).size)`, so
    // the key is looked up again afterwards.
    const value = (compute as (key: unknown) => unknown)(key);
    callInherited(this, "set", key, [value]);
    return value;
  },
};
for (const put of [HIDDEN.add, HIDDEN.set]) hide(put, FINDS_OWN_KEYS, true);

/**
 * Java's behaviour for JavaScript's sets and maps. A key goes one way. Can it have an equal, as no primitive but null
 * can? If so, `withEqualKey` finds the one that is there. Then the collection's own method is called.
 *
 * The library comes in by `lookUp`, `store`, `remove` and `include`, and a user by hidden methods on the instance. With
 * those, and no subclass, a collection of the user's can go by `equals` too, and still prints and compares as a plain one.
 */
import { UnsupportedOperationException } from "../lang/exceptions.js";
import { type Keyed, KeyTable, type Method } from "./KeyTable.js";
import { canHaveEqual, isMap, isSet } from "./kinds.js";
import { setAlgebra } from "./setAlgebra.js";

type Methods = Record<string, Method>;

/** Returns the value of the key that is equal to `key`. */
export function lookUp<K, V>(map: { get(key: K): V | undefined }, key: K): V | undefined {
  return canHaveEqual(key) ? (withEqualKey(map, "get", key, []) as V | undefined) : map.get(key);
}

/** Gives `value` to the key that is equal to `key`, or else to `key`. */
export function store<K, V>(map: { set(key: K, value: V): unknown }, key: K, value: V): void {
  if (canHaveEqual(key)) withEqualKey(map, "set", key, [value]);
  else map.set(key, value);
}

/** Removes the key that is equal to `key`. */
export function remove<K>(map: { delete(key: K): unknown }, key: K): void {
  if (canHaveEqual(key)) withEqualKey(map, "delete", key, []);
  else map.delete(key);
}

/** Adds `key`, unless an equal one is there. */
export function include<K>(set: { add(key: K): unknown }, key: K): void {
  if (canHaveEqual(key)) withEqualKey(set, "add", key, []);
  else set.add(key);
}

/** Calls the method `name` with the key that is equal to `key`. Behind a hidden method, that is the method of the class. */
function withEqualKey(target: object, name: string, key: unknown, rest: unknown[], behind?: true): unknown {
  const collection = target as Keyed & Methods;
  const table = tableOf(collection);
  const methods = behind || collection[name] === HIDDEN[name] ? inherited(collection) : collection;
  const method = methods[name];
  if (table === undefined) return method.call(collection, key, ...rest);

  // A proxy or a method of the user's may stand in front. Only the class's own `has` is sure to go by identity.
  const { has } = methods;
  const isThere = methods !== collection && has.call(collection, key);
  if (name === "add" || name === "set" || name === "getOrInsert") {
    return table.put(collection, method, isThere ? key : table.claim(collection, has, key), rest);
  }
  const result = method.call(collection, isThere ? key : table.find(collection, has, key), ...rest);
  if (name === "delete") table.prune(collection);
  return result;
}

const inherited = Object.getPrototypeOf as (collection: object) => Methods;

/** A hidden property, so that a collection and a proxy of it share one table. */
const TABLE = Symbol("keys");

/** Returns the table of a `Set` or a `Map`, which goes by `equals` from now on. Another library's collection has none. */
function tableOf(collection: { [TABLE]?: unknown } & object): KeyTable | undefined {
  if (!collection[TABLE] && (isSet(collection) || isMap(collection)) && Object.isExtensible(collection)) {
    hide(withHidden(collection, isSet(collection) ? ALL_OF_SET : ALL_OF_MAP), TABLE, new KeyTable());
  }
  const table = collection[TABLE];
  return table instanceof KeyTable ? table : undefined;
}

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
  const set = new Set<T>();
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
  if (!isNew || !Object.isExtensible(collection)) tableOf(collection);
  else withHidden(collection, prototype === Set.prototype ? FIRST_OF_SET : FIRST_OF_MAP);
  return collection;
}

/** Hides those of the methods `names` that `collection` has from its class, and returns it. */
function withHidden<C extends object>(collection: C, names: readonly string[]): C {
  for (const name of names) {
    if (name in collection && !Object.hasOwn(collection, name)) hide(collection, name, HIDDEN[name]);
  }
  return collection;
}

function hide<C extends object>(collection: C, name: PropertyKey, value: unknown): C {
  return Object.defineProperty(collection, name, { value, configurable: true, writable: true });
}

const hidden = (name: string): Method =>
  function (key, ...rest) {
    if (canHaveEqual(key)) return withEqualKey(this, name, key, rest, true);
    return inherited(this)[name].call(this, key, ...rest);
  };

const HIDDEN: Methods = {
  ...(setAlgebra(newSet) as Methods),
  has: hidden("has"),
  delete: hidden("delete"),
  getOrInsert: hidden("getOrInsert"),
  // Every collected element passes one of these three, which are far quicker with the name written out.
  get(key, ...rest) {
    if (canHaveEqual(key)) return withEqualKey(this, "get", key, rest, true);
    return inherited(this).get.call(this, key, ...rest);
  },
  set(key, ...rest) {
    if (canHaveEqual(key)) return withEqualKey(this, "set", key, rest, true);
    return inherited(this).set.call(this, key, ...rest);
  },
  add(key, ...rest) {
    if (canHaveEqual(key)) return withEqualKey(this, "add", key, rest, true);
    return inherited(this).add.call(this, key, ...rest);
  },
  clear(...rest) {
    const result = inherited(this).clear.call(this, ...rest);
    tableOf(this)?.prune(this);
    return result;
  },
  getOrInsertComputed(key, compute, ...rest) {
    if (!canHaveEqual(key)) return inherited(this).getOrInsertComputed.call(this, key, compute, ...rest);
    if (typeof compute !== "function" || this.has(key)) {
      return withEqualKey(this, "getOrInsertComputed", key, [compute, ...rest], true);
    }
    // `compute` may add or delete an equal key, so the key is found again after it.
    const value = (compute as (key: unknown) => unknown)(key);
    store(this as Map<unknown, unknown>, key, value);
    return value;
  },
};

/** Makes every change to `collection` throw, and returns it. */
export function unmodifiable<C extends Keyed>(collection: C): C {
  for (const name of ["add", ...FIRST_OF_MAP, "delete", "clear"]) {
    if (name in collection) hide(collection, name, refuse);
  }
  return Object.freeze(collection);
}

/** Throws if `collection` is a frozen array or an unmodifiable set or map. */
export function requireModifiable(collection: object): void {
  if (Array.isArray(collection) ? Object.isFrozen(collection) : (collection as Keyed).clear === refuse) {
    refuse();
  }
}

function refuse(): never {
  throw new UnsupportedOperationException("The collection is unmodifiable");
}

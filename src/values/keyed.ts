/**
 * Java's behaviour for JavaScript's sets and maps. It is added as hidden methods on the instance, not by a
 * subclass, so that a collection of the user's can have it too, and still prints and compares as a plain one.
 *
 * A proxy or a method of the user's can stand in front of the hidden ones. So the library goes through `lookUp`,
 * `store`, `remove` and `include`, which find the equal key and then call whatever method is there.
 */
import { UnsupportedOperationException } from "../lang/exceptions.js";
import { type Keyed, KeyTable, type Method } from "./KeyTable.js";
import { canHaveEqual, hasContent, isMap, isSet } from "./kinds.js";
import { setAlgebra } from "./setAlgebra.js";

type Methods = Record<string, Method>;

/** A hidden property, so that a collection and a proxy of it share one table. */
const TABLE = Symbol("keys");

const tableOf = (collection: object): KeyTable | undefined => (collection as { [TABLE]?: KeyTable })[TABLE];

/** Makes a `Set` or a `Map` compare its keys by `equals`, and returns it. Another library's collection has its own rules. */
export function byEquals<C>(collection: C): C {
  if ((isSet(collection) || isMap(collection)) && !tableOf(collection) && Object.isExtensible(collection)) {
    hide(collection, TABLE, new KeyTable());
    for (const [name, method] of Object.entries(isSet(collection) ? SET_METHODS : MAP_METHODS)) {
      if (name in collection && !Object.hasOwn(collection, name)) hide(collection, name, method);
    }
  }
  return collection;
}

/** Returns the value of the key that is equal to `key`. */
export function lookUp<K, V>(map: { get(key: K): V | undefined }, key: K): V | undefined {
  return map.get(map.get === MAP_METHODS.get ? key : keyFor(map, key));
}

/** Gives `value` to the key that is equal to `key`, or else to `key`. */
export function store<K, V>(map: { set(key: K, value: V): unknown }, key: K, value: V): void {
  if (map.set === MAP_METHODS.set) map.set(key, value);
  else insert(map, "set", key, value);
}

/** Removes the key that is equal to `key`. */
export function remove<K>(map: { delete(key: K): unknown }, key: K): void {
  map.delete(map.delete === MAP_METHODS.delete ? key : keyFor(map, key));
}

/** Adds `key`, or the equal one that is there already. */
export function include<K>(set: { add(key: K): unknown }, key: K): void {
  if (set.add === SET_METHODS.add) set.add(key);
  else insert(set, "add", key);
}

function insert(collection: object, name: "add" | "set", key: unknown, ...rest: unknown[]): void {
  const table = tableOf(collection);
  const keyed = collection as Keyed;
  const method = (collection as Methods)[name];
  if (table instanceof KeyTable && hasContent(key)) {
    table.put(keyed, method, table.claim(keyed, (collection as Methods).has, key), ...rest);
  } else {
    method.call(keyed, keyFor(keyed, key), ...rest);
  }
}

/** Returns the equal key in `collection`, or else `key`. It asks by the `has` that any caller gets. */
function keyFor<K>(collection: object, key: K): K {
  const table = canHaveEqual(key) ? tableOf(collection) : undefined;
  if (!(table instanceof KeyTable)) return key;
  return table.find(collection as Keyed, (collection as Methods).has, key) as K;
}

/** Makes every change to `collection` throw, and returns it. */
export function unmodifiable<C extends Keyed>(collection: C): C {
  for (const name of ["add", "set", "getOrInsert", "getOrInsertComputed", "delete", "clear"]) {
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

function hide(collection: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(collection, name, { value, configurable: true, writable: true });
}

/** The methods that a collection had before, which are those of its class. */
const inherited = Object.getPrototypeOf as (collection: Keyed) => Methods;

/** `keyFor` from inside a hidden method, where the class's own `has` can be asked. */
function keyIn(collection: Keyed, key: unknown): unknown {
  if (!canHaveEqual(key)) return key;
  const { has } = inherited(collection);
  return has.call(collection, key) ? key : tableOf(collection)!.find(collection, has, key);
}

/** `insert` from inside a hidden method, where `method` is the class's own. */
function insertIn(collection: Keyed, method: Method, key: unknown, ...rest: unknown[]): unknown {
  if (!hasContent(key)) return method.call(collection, keyIn(collection, key), ...rest);
  const table = tableOf(collection)!;
  const { has } = inherited(collection);
  const known = has.call(collection, key) ? key : table.claim(collection, has, key);
  return table.put(collection, method, known, ...rest);
}

const COMMON_METHODS = {
  has(this: Keyed, key: unknown, ...rest: unknown[]): unknown {
    return inherited(this).has.call(this, keyIn(this, key), ...rest);
  },
  delete(this: Keyed, key: unknown, ...rest: unknown[]): unknown {
    const result = inherited(this).delete.call(this, keyIn(this, key), ...rest);
    tableOf(this)!.prune(this);
    return result;
  },
  clear(this: Keyed, ...rest: unknown[]): unknown {
    const result = inherited(this).clear.call(this, ...rest);
    tableOf(this)!.prune(this);
    return result;
  },
};

const SET_METHODS = {
  ...COMMON_METHODS,
  add(this: Keyed, key: unknown, ...rest: unknown[]): unknown {
    return insertIn(this, inherited(this).add, key, ...rest);
  },
  ...setAlgebra((keys) => {
    const set = byEquals(new Set());
    for (const key of keys) set.add(key);
    return set;
  }),
};

const MAP_METHODS = {
  ...COMMON_METHODS,
  get(this: Keyed, key: unknown, ...rest: unknown[]): unknown {
    return inherited(this).get.call(this, keyIn(this, key), ...rest);
  },
  set(this: Keyed, key: unknown, ...rest: unknown[]): unknown {
    return insertIn(this, inherited(this).set, key, ...rest);
  },
  getOrInsert(this: Keyed, key: unknown, ...rest: unknown[]): unknown {
    return insertIn(this, inherited(this).getOrInsert, key, ...rest);
  },
  getOrInsertComputed(this: Keyed, key: unknown, compute: unknown, ...rest: unknown[]): unknown {
    if (typeof compute !== "function" || !canHaveEqual(key) || this.has(key)) {
      return inherited(this).getOrInsertComputed.call(this, keyIn(this, key), compute, ...rest);
    }
    // `compute` may add or delete an equal key, so the key is found again after it.
    const value = (compute as (key: unknown) => unknown)(key);
    store(this as Map<unknown, unknown>, key, value);
    return value;
  },
};

/**
 * Java's behaviour for JavaScript's sets and maps. It is added as hidden methods on the instance, not by a
 * subclass, so that a collection of the user's can have it too, and still prints and compares as a plain one.
 */
import { UnsupportedOperationException } from "../lang/exceptions.js";
import { Interner } from "./Interner.js";
import { hasContent, isMap, isSet } from "./kinds.js";
import { setAlgebra } from "./setAlgebra.js";

type Keyed = Set<unknown> | Map<unknown, unknown>;
type Method = (this: Keyed, key?: unknown, value?: unknown) => unknown;

/** Makes a `Set` or a `Map` compare its keys by `equals`, and returns it. Another library's collection has its own rules. */
export function byEquals<C>(collection: C): C {
  if (
    (isSet(collection) || isMap(collection)) &&
    !Object.hasOwn(collection, "has") &&
    Object.isExtensible(collection)
  ) {
    replace(collection, isSet(collection) ? SET_METHODS : MAP_METHODS);
  }
  return collection;
}

/** Makes every change to `collection` throw, and returns it. */
export function unmodifiable<C extends Keyed>(collection: C): C {
  replace(collection, REFUSALS);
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

/** Replaces those of `methods` that `collection` has in this runtime. */
function replace(collection: Keyed, methods: object): void {
  for (const [name, value] of Object.entries<unknown>(methods as Record<string, unknown>)) {
    if (name in collection) {
      Object.defineProperty(collection, name, { value, configurable: true, writable: true });
    }
  }
}

/** The methods that a collection had before, which are those of its class. */
const inherited = Object.getPrototypeOf as (collection: Keyed) => Record<string, Method>;

const interners = new WeakMap<Keyed, Interner>();

/** A collection needs one only from the first key that has content. */
function internerOf(collection: Keyed): Interner {
  let interner = interners.get(collection);
  if (interner === undefined) {
    interners.set(collection, (interner = new Interner()));
    for (const key of collection.keys()) if (hasContent(key)) interner.intern(key);
  }
  return interner;
}

/** Returns the key of `collection` that is equal to `key`, or else `key`. */
function keyIn(collection: Keyed, key: unknown, search: "find" | "intern"): unknown {
  if (key != null && !hasContent(key)) return key;
  const { has } = inherited(collection);
  if (has.call(collection, key)) return key;
  if (key != null) return internerOf(collection)[search](key);
  const twin = key === null ? undefined : null;
  return has.call(collection, twin) ? twin : key;
}

const COMMON_METHODS = {
  has(this: Keyed, key: unknown): unknown {
    return inherited(this).has.call(this, keyIn(this, key, "find"));
  },
  delete(this: Keyed, key: unknown): unknown {
    const known = keyIn(this, key, "find");
    if (hasContent(known)) interners.get(this)?.forget(known);
    return inherited(this).delete.call(this, known);
  },
  clear(this: Keyed): unknown {
    interners.delete(this);
    return inherited(this).clear.call(this);
  },
};

const SET_METHODS = {
  ...COMMON_METHODS,
  add(this: Keyed, key: unknown): unknown {
    return inherited(this).add.call(this, keyIn(this, key, "intern"));
  },
  ...setAlgebra((keys) => {
    const set = byEquals(new Set());
    for (const key of keys) set.add(key);
    return set;
  }),
};

const MAP_METHODS = {
  ...COMMON_METHODS,
  get(this: Keyed, key: unknown): unknown {
    return inherited(this).get.call(this, keyIn(this, key, "find"));
  },
  set(this: Keyed, key: unknown, value: unknown): unknown {
    return inherited(this).set.call(this, keyIn(this, key, "intern"), value);
  },
  getOrInsert(this: Keyed, key: unknown, value: unknown): unknown {
    return inherited(this).getOrInsert.call(this, keyIn(this, key, "intern"), value);
  },
  getOrInsertComputed(this: Keyed, key: unknown, compute: unknown): unknown {
    return inherited(this).getOrInsertComputed.call(this, keyIn(this, key, "intern"), compute);
  },
};

const REFUSALS = {
  add: refuse,
  set: refuse,
  getOrInsert: refuse,
  getOrInsertComputed: refuse,
  delete: refuse,
  clear: refuse,
};

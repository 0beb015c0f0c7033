/** What the library's subclasses of `Map` and `Set` have in common. */
import { describe, unexpected } from "../../core/errors.js";
import type { Class } from "../../core/types/basics.js";
import { canonicalKey } from "../../internal/collections/canonicalKey.js";
import { FINDS_OWN_KEYS, hide } from "../../internal/collections/hidden.js";
import { requireIterable } from "../../internal/collections/reading.js";
import { isObject } from "../../internal/values/kinds.js";
import { stringOfCollection } from "../../internal/values/text.js";

type AnyMap = Map<unknown, unknown>;

/**
 * Gives `type` Java's `toString` and the methods in `undeclared`, and marks it as a class that finds equal
 * keys by itself. The type of the class shows none of these, because a user's subclass with a method of the
 * same name would then need `override`.
 */
export function completeSubclass(type: Class, undeclared: object): void {
  const methods = {
    ...undeclared,
    toString(this: Iterable<unknown>): string {
      return stringOfCollection(this);
    },
  };
  for (const [name, method] of Object.entries(methods)) hide(type.prototype, name, method);
  hide(type.prototype, FINDS_OWN_KEYS, true);
}

/**
 * Calls `completeSubclass` for a map, with the methods of newer runtimes. It also replaces `groupBy`, since
 * the inherited one makes a native `Map`.
 */
export function completeMapSubclass(type: Class & (new () => AnyMap)): void {
  completeSubclass(type, {
    getOrInsert(this: AnyMap, key: unknown, value: unknown): unknown {
      if (!this.has(key)) this.set(key, value);
      return this.get(key);
    },
    getOrInsertComputed(this: AnyMap, key: unknown, compute: (key: unknown) => unknown): unknown {
      if (typeof compute !== "function") throw unexpected(compute, "a function that computes the value");
      if (!this.has(key)) this.set(key, compute(canonicalKey(key)));
      return this.get(key);
    },
  });
  if (!("groupBy" in Map)) return;
  hide(type, "groupBy", (items: Iterable<unknown>, keyOf: (item: unknown, index: number) => unknown) => {
    if (typeof keyOf !== "function") throw unexpected(keyOf, "a function that gives the key");
    const groups = new type() as Map<unknown, unknown[]>;
    let index = 0;
    for (const item of requireIterable(items)) {
      const key = keyOf(item, index++);
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    return groups;
  });
}

/**
 * Makes a test's `toEqual` treat an instance of `type` as equal to a `plain` collection with the same
 * entries, which is what a collector returns.
 */
export function passFor(plain: Class, type: Class): void {
  hide(type.prototype, "constructor", plain);
}

/**
 * Undoes a side effect of `passFor`. Where Babel or SWC has lowered the class to a function, `super()` makes
 * an instance of the prototype's `constructor`, and `new HashMap()` would be a plain `Map`.
 */
export function ensureInstanceOf(type: Class, made: object): void {
  if (!(made instanceof type)) Object.setPrototypeOf(made, type.prototype as object);
}

/** Does what the constructor of a `Map` does with its argument. */
export function setAll<K, V>(map: Map<K, V>, entries: Iterable<readonly [K, V]>): void {
  for (const entry of entries) {
    if (!isObject(entry)) throw new TypeError(`Expected a [key, value] pair, but got ${describe(entry)}`);
    map.set(entry[0], entry[1]);
  }
}

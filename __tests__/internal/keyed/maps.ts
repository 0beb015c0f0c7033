/** Maps as users write them. */
import { HashMap } from "java-function";

export type Key = number | number[];
export type Lists = Map<Key, number[]>;

export class Reordering<K, V> extends Map<K, V> {
  override get(key: K) {
    const value = super.get(key);
    if (this.delete(key)) super.set(key, value!);
    return value;
  }
  override set(key: K, value: V) {
    this.delete(key);
    return super.set(key, value);
  }
}

/** Its `set` empties a map of one entry, and looks a key up, before it puts the entry back. */
export class Checking<K, V> extends Map<K, V> {
  override set(key: K, value: V) {
    this.delete(key);
    if (this.has(key)) throw new Error("The key is still there");
    return super.set(key, value);
  }
}

export const CAPACITY = 3;

export class Evicting<K, V> extends Map<K, V> {
  override set(key: K, value: V) {
    super.set(key, value);
    if (this.size > CAPACITY) super.delete(this.keys().next().value!);
    return this;
  }
}

export class Recent<K, V> extends HashMap<K, V> {
  override get(key: K) {
    return super.has(key) ? super.get(key) : undefined;
  }
  override set(key: K, value: V) {
    if (this.size === CAPACITY && !this.has(key)) super.delete(this.keys().next().value!);
    return super.set(key, value);
  }
}

export class Copying extends Map<Key, number[]> {
  override set(key: Key, value: number[]) {
    return super.set(key, [...value]);
  }
}

/** A copy that takes the hidden properties along, as those of fast-copy's `copyStrict` and of `klona/full` do. */
export function wholeCopyOf<M extends Map<unknown, unknown>>(map: M): M {
  const copy = Object.setPrototypeOf(new Map(Map.prototype.entries.call(map)), Object.getPrototypeOf(map));
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(map));
}

/** As a reactive map does, it asks the prototype's `has` before it passes a read on. */
export const proxied = (target: Lists, prototype: Lists = Map.prototype): Lists =>
  new Proxy(target, {
    get(map, name) {
      if (name === "get") return (key: Key) => (prototype.has.call(map, key) ? map.get(key) : undefined);
      const member = Reflect.get(map, name);
      return typeof member === "function" ? member.bind(map) : member;
    },
  });

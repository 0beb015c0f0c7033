import { areEqual } from "./equality.js";
import { hashCode, hashWith } from "./hashing.js";
import { hasMethod, isIterable, isMap, isObject } from "./kinds.js";

/** Whether `key` can index an array of modest size, which is several times quicker than hashing it. */
export function isSmallIndex(key: unknown): key is number {
  return typeof key === "number" && (key & 0xffff) === key;
}

/**
 * Picks one object to stand for all that are equal to it. JavaScript's sets and maps go by identity; given
 * only these representatives as keys, they go by `equals`.
 */
export class Interner {
  /** The number of representatives. */
  size = 0;
  private buckets = new Map<number, object[]>();
  private isByJavasHash = false;
  /** The depths inside a key, as bits, at which there has been an array, and an object with a hash of its own. */
  private arrayDepths = 0;
  private ownHashDepths = 0;

  /** Returns the representative of `key`, or `key` if it has none. */
  find(key: object): object {
    const hash = this.hashOf(key);
    return this.buckets.get(hash)?.find((known) => areEqual(key, known)) ?? key;
  }

  /** Returns the representative of `key`, which becomes `key` if it had none. */
  intern(key: object): object {
    const hash = this.hashOf(key);
    return this.buckets.get(hash)?.find((known) => areEqual(key, known)) ?? this.add(hash, key);
  }

  /** Makes `key` the representative of all that are equal to it. */
  replace(key: object): void {
    const hash = this.hashOf(key);
    const bucket = this.buckets.get(hash) ?? [];
    const index = bucket.findIndex((known) => areEqual(key, known));
    if (index < 0) this.add(hash, key);
    else bucket[index] = key;
  }

  private add(hash: number, key: object): object {
    if (!this.buckets.get(hash)?.push(key)) this.buckets.set(hash, [key]);
    this.size++;
    return key;
  }

  /** Java's hash is linear in a collection's elements, so that small ones pile up. This one scrambles each first. */
  private scatter(value: unknown, depth: number): number {
    return scramble(isObject(value) ? this.hashOfParts(value, depth) : hashCode(value));
  }

  private hashOfParts(value: object, depth: number): number {
    if (hasMethod(value, "hashCode")) {
      this.ownHashDepths |= 1 << depth;
      this.isByJavasHash ||= isIterable(value);
    } else if (Array.isArray(value)) {
      this.arrayDepths |= 1 << depth;
    } else if (isMap(value) && !hasMethod(value, "equals")) {
      // Java's hash of an entry is 0 wherever the key equals the value, so a plain map counts as a set of pairs.
      value = new Set(value);
    }
    this.isByJavasHash ||= (this.arrayDepths & this.ownHashDepths) !== 0;
    return hashWith((part) => this.scatter(part, depth + 1), value);
  }

  /** A user's own list, set or map can equal a plain one, and has Java's hash. A table that may have met one changes to that. */
  private hashOf(key: object): number {
    if (this.isByJavasHash) return hashCode(key);
    const hash = this.scatter(key, 0);
    if (!this.isByJavasHash) return hash;

    const keys = [...this.buckets.values()].flat();
    this.buckets = new Map();
    this.size = 0;
    for (const known of keys) this.add(hashCode(known), known);
    return hashCode(key);
  }
}

/** Spreads neighbouring numbers over all 32 bits. The constants are those of MurmurHash3. */
function scramble(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

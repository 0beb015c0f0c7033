import { areEqual } from "./equality.js";
import { KeyHasher } from "./KeyHasher.js";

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
  private readonly hasher = new KeyHasher();

  /** Returns the representative of `key`, or `key` if it has none. */
  find(key: object): object {
    const hash = this.hashOf(key);
    for (const known of this.buckets.get(hash) ?? []) if (areEqual(key, known)) return known;
    return key;
  }

  /** Returns the representative of `key`. That becomes `key` if there was none, or one that `isGone`. */
  intern(key: object, isGone?: (known: object) => boolean): object {
    const hash = this.hashOf(key);
    const bucket = this.buckets.get(hash);
    const index = bucket?.findIndex((known) => areEqual(key, known)) ?? -1;
    if (bucket === undefined || index < 0) return this.add(hash, key);
    if (bucket[index] !== key && isGone?.(bucket[index])) bucket[index] = key;
    return bucket[index];
  }

  private add(hash: number, key: object): object {
    const bucket = this.buckets.get(hash);
    if (bucket === undefined) this.buckets.set(hash, [key]);
    else bucket.push(key);
    this.size++;
    return key;
  }

  /** Where `key` changes the way of hashing, the known keys are hashed anew. */
  private hashOf(key: object): number {
    const { mode } = this.hasher;
    const hash = this.hasher.hashOf(key);
    if (this.hasher.mode === mode) return hash;

    const keys = [...this.buckets.values()].flat();
    this.buckets = new Map();
    this.size = 0;
    for (const known of keys) this.add(this.hasher.hashOf(known), known);
    return this.hasher.hashOf(key);
  }
}

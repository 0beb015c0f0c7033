import { areEqual } from "./equality.js";
import { hashCode, scatteredHash } from "./hashing.js";
import { hasMethod, isCollection } from "./kinds.js";

/** Whether `key` can index an array of modest size, which is several times quicker than hashing it. */
export function isSmallIndex(key: unknown): key is number {
  return typeof key === "number" && (key & 0xffff) === key;
}

/**
 * Picks one object to stand for all that are equal to it. JavaScript's sets and maps go by identity; given
 * only these representatives as keys, they go by `equals`.
 */
export class Interner {
  private buckets = new Map<number, object[]>();
  private hash = scatteredHash;
  private hasCollections = false;
  private hasOwnHashes = false;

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

  /** Forgets a representative. */
  forget(known: object): void {
    const hash = this.hashOf(known);
    const others = this.buckets.get(hash)?.filter((other) => other !== known);
    if (others?.length) this.buckets.set(hash, others);
    else this.buckets.delete(hash);
  }

  private add(hash: number, key: object): object {
    if (!this.buckets.get(hash)?.push(key)) this.buckets.set(hash, [key]);
    return key;
  }

  /** A user's list can equal an array, and has Java's hash. So a table that meets both kinds changes to that. */
  private hashOf(key: object): number {
    if (hasMethod(key, "hashCode")) this.hasOwnHashes = true;
    else this.hasCollections ||= isCollection(key);

    if (this.hasOwnHashes && this.hasCollections && this.hash !== hashCode) {
      const keys = [...this.buckets.values()].flat();
      this.hash = hashCode;
      this.buckets = new Map();
      for (const known of keys) this.add(hashCode(known), known);
    }
    return this.hash(key);
  }
}

import { areEqual, hasMethod, isObject } from "../lang/equality.js";
import { scatteredHash } from "../lang/hashing.js";

/** Whether `value` can be equal to an object other than itself. */
export function hasContent(value: unknown): value is object {
  if (!isObject(value)) return false;
  return (
    Array.isArray(value) ||
    hasMethod(value, "equals") ||
    value instanceof Date ||
    value instanceof Set ||
    value instanceof Map
  );
}

/** Whether `key` can index an array of modest size, which is several times quicker than hashing it. */
export function isSmallIndex(key: unknown): key is number {
  return typeof key === "number" && (key & 0xffff) === key;
}

/**
 * Picks one object to stand for all that are equal to it. JavaScript's sets and maps go by identity; given
 * only these representatives as keys, they go by `equals`.
 */
export class Interner {
  readonly #buckets = new Map<number, object[]>();

  /** Returns the representative of `key`, or `key` if it has none. */
  find(key: unknown): unknown {
    if (!hasContent(key)) return key;
    return this.#buckets.get(scatteredHash(key))?.find((known) => areEqual(key, known)) ?? key;
  }

  /** Returns the representative of `key`, which becomes `key` if it had none. */
  intern(key: unknown): unknown {
    if (!hasContent(key)) return key;
    const hash = scatteredHash(key);
    const bucket = this.#buckets.get(hash);
    const known = bucket?.find((known) => areEqual(key, known));
    if (bucket === undefined) this.#buckets.set(hash, [key]);
    else if (known === undefined) bucket.push(key);
    return known ?? key;
  }

  /** Forgets the representative of `key` and returns it, or `key` if it had none. */
  release(key: unknown): unknown {
    const known = this.find(key);
    if (hasContent(known)) {
      const hash = scatteredHash(known);
      const others = this.#buckets.get(hash)?.filter((other) => other !== known);
      if (others?.length) this.#buckets.set(hash, others);
      else this.#buckets.delete(hash);
    }
    return known;
  }

  /** Forgets every representative. */
  clear(): void {
    this.#buckets.clear();
  }
}

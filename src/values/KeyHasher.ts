import { foreignHashOf, hashCode, hashOfDate, hashWith, scramble } from "./hashing.js";
import { hasEquals, hasHashCode, isDate, isIterable, isMap, isObject } from "./kinds.js";

/**
 * Hashes the keys of one table, as finely as those that it has met allow. It can only go down this list.
 *
 * - `fine` scrambles each part of a key, where Java's hash is linear in them, so that small keys pile up.
 * - `families` leaves out what other libraries' values hold, once a subclass with an `equals` of its own is among them.
 * - `Java's` is `hashCode`, once a user's own list, set or map may be there, which can equal a plain one.
 */
export class KeyHasher {
  mode: "fine" | "families" | "Java's" = "fine";
  /** The depths inside a key, as bits, at which there has been an array, and an object with a hash of its own. */
  private arrayDepths = 0;
  private ownHashDepths = 0;
  /** For the hash of each family with `equals` alone, whether its members have been of a known kind. */
  private families?: Map<number, boolean>;
  /** The sum of the hashes of other libraries' values in the key at hand. */
  private foreign = 0;

  /** Returns the hash of `key`. If that changes the mode, this hash and all before it are void. */
  hashOf(key: object): number {
    if (this.mode === "Java's") return hashCode(key);
    this.foreign = 0;
    const hash = this.scatter(key, 0);
    // In bits of their own, so that no collision shows an `equals` a value of another family, on which it may throw.
    return this.mode === "fine" && this.foreign !== 0 ? hash + (this.foreign >>> 12) * 2 ** 32 : hash;
  }

  private scatter(value: unknown, depth: number): number {
    if (!isObject(value)) return scramble(hashCode(value));
    let parts = value;
    if (hasHashCode(value)) {
      this.ownHashDepths |= 1 << depth;
      if (isIterable(value)) this.mode = "Java's";
    } else if (hasEquals(value)) {
      this.meetForeign(hashWith(hashCode, value), foreignHashOf(value));
    } else if (Array.isArray(value)) {
      this.arrayDepths |= 1 << depth;
    } else if (isDate(value)) {
      return scramble(hashOfDate(value));
    } else if (isMap(value)) {
      // Java's hash of an entry is 0 wherever the key equals the value, so a plain map counts as a set of pairs.
      parts = new Set(value);
    }
    if ((this.arrayDepths & this.ownHashDepths) !== 0) this.mode = "Java's";
    return scramble(hashWith((part) => this.scatter(part, depth + 1), parts));
  }

  private meetForeign(family: number, hash: number | undefined): void {
    const isKnown = hash !== undefined;
    if (this.families?.get(family) === !isKnown && this.mode === "fine") this.mode = "families";
    (this.families ??= new Map()).set(family, isKnown);
    this.foreign += hash ?? 0;
  }
}

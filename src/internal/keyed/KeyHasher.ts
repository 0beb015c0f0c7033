import { foreignKindOf, foreignPartsOf, hashOfFamily } from "../values/foreign.js";
import { hashCode, hashOfDate, hashOfParts, hashOfPrimitive, hashWith, scramble } from "../values/hashing.js";
import {
  hasEquals,
  hasHashCode,
  isCollection,
  isDate,
  isMap,
  isObject,
  isOptional,
} from "../values/kinds.js";
import { hashOfComponents, isPlainRecord } from "../values/records.js";
import { Place } from "./Place.js";

/**
 * Hashes the keys of one table. Java's hash will not do: `[0, 31]` and `[1, 0]` share it, and so do all sets
 * with one sum, so a grid or a power set would pile up in a few buckets. This one looks into arrays, sets,
 * maps, records and Optionals, and scrambles each part.
 */
export class KeyHasher {
  /**
   * It increases when a key has changed how others are hashed. The table must then hash all its keys again.
   */
  version = 0;
  private readonly root = new Place();
  /**
   * The `hashOfFamily` of each type from another library for which a subclass that overrides `equals` has
   * been seen.
   */
  private looseFamilies?: Set<number>;
  /** The sum of the hashes of other libraries' values in the key at hand. */
  private foreignSum = 0;

  hashOf(key: object): number {
    this.foreignSum = 0;
    const hash = scramble(this.hashAt(this.root, key));
    // Other libraries' values go in the bits above 32. If `["a", decimal]` had the hash of `["a", 7]`, then
    // `decimal.equals(7)` would be called, and would convert the 7.
    return this.foreignSum === 0 ? hash : hash + (this.foreignSum >>> 12) * 2 ** 32;
  }

  private hashAt(place: Place, value: object): number {
    if (hasHashCode(value)) {
      if (isPlainRecord(value)) {
        return hashOfComponents(value, (part, name) => this.hashOfPart(place, name, part));
      }
      if (isOptional(value)) return this.hashOfPart(place, "value", value.value) + 1;
      if (place.meetOwnHash(value)) this.version++;
      return hashCode(value);
    }
    if (hasEquals(value)) return this.hashOfForeign(value);
    if (isDate(value)) return hashOfDate(value);
    if (!isCollection(value) || place.meetCollection(value)) return hashCode(value);
    if (Array.isArray(value)) {
      let hash = 1;
      for (let i = 0; i < value.length; i++) {
        hash = (Math.imul(hash, 31) + this.hashOfPart(place, i, value[i])) | 0;
      }
      return hash;
    }
    // A map counts as the set of its entries, since Java's hash of an entry is 0 wherever the key equals the value.
    // Without the 1, an element 0 would add nothing to the sum.
    return hashWith(
      (item) => this.hashOfPart(place, "item", item) + 1,
      isMap(value) ? new Set(value) : value,
    );
  }

  private hashOfPart(place: Place, name: string | number, part: unknown): number {
    if (isObject(part)) return scramble(this.hashAt(place.below(name), part));
    // Java's hash of a `long` reads 64 bits, and `1n << 64n` differs from `2n << 64n` only above those.
    const isWide = typeof part === "bigint" && BigInt.asIntN(64, part) !== part;
    return scramble(hashOfPrimitive(isWide ? part.toString(16) : part));
  }

  /**
   * Hashes a value that has `equals` but no `hashCode`. A `class Rounded extends Decimal` may override
   * `equals`, and so be equal to a plain `Decimal` with other digits. After the table has seen one, the hash
   * of a `Decimal` ignores its digits.
   */
  private hashOfForeign(value: { equals: unknown }): number {
    const kind = foreignKindOf(value);
    const family = hashOfFamily(value, kind);
    if (kind === undefined || this.looseFamilies?.has(family)) return family;
    const parts = foreignPartsOf(value, kind);
    if (parts !== undefined) {
      this.foreignSum += hashOfParts(parts);
    } else {
      (this.looseFamilies ??= new Set()).add(family);
      this.version++;
    }
    return family;
  }
}

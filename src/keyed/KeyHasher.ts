import { identityHash } from "../core/identity.js";
import { familyOf, foreignPartsOf, kindOf } from "../values/foreign.js";
import { hashCode, hashOfDate, hashOfParts, hashWith, scramble } from "../values/hashing.js";
import { hasEquals, hasHashCode, isDate, isIterable, isMap, isObject } from "../values/kinds.js";
import { type AnyRecord, hashOfComponents, isRecord, RECORD_BASE } from "../values/records.js";

/**
 * Hashes the keys of one table. Java's hash is linear in the parts of a key, so small keys pile up; this one scrambles
 * each part. Equal keys must still hash alike, and for that it gives way in two cases, once it meets them:
 *
 * - A user's own list, set or map may equal a plain one, and has Java's hash. So all keys get Java's hash.
 * - A subclass of another library's value may have an `equals` of its own. So the values of that family hash alike.
 */
export class KeyHasher {
  /** How often it has given way. Each time, all earlier hashes are void. */
  concessions = 0;
  private usesJavasHash = false;
  private familiesWithOwnEquals?: Set<object>;

  /** The depths inside a key, as bits, at which there has been an array, and an object with a hash of its own. */
  private arrayDepths = 0;
  private ownHashDepths = 0;
  /** The sum of the hashes of other libraries' values in the key at hand. */
  private foreignSum = 0;

  hashOf(key: object): number {
    if (this.usesJavasHash) return hashCode(key);
    this.foreignSum = 0;
    const hash = this.scatter(key, 0);
    // In bits of their own, so that no collision shows an `equals` a value of another family, on which it may throw.
    return this.foreignSum === 0 ? hash : hash + (this.foreignSum >>> 12) * 2 ** 32;
  }

  private scatter(value: unknown, depth: number): number {
    if (!isObject(value)) return scramble(typeof value === "bigint" ? hashOfAllBits(value) : hashCode(value));
    if (hasHashCode(value)) return this.scatterOwnHash(value, depth);
    if (hasEquals(value)) return this.scatterFamily(value);
    if (Array.isArray(value)) return this.scatterArray(value, depth);
    if (isDate(value)) return scramble(hashOfDate(value));
    if (isMap(value)) return this.scatterMap(value, depth);
    return scramble(hashWith((part) => this.scatter(part, depth + 1), value));
  }

  private scatterArray(array: unknown[], depth: number): number {
    this.arrayDepths |= 1 << depth;
    if (this.arrayDepths & this.ownHashDepths) this.takeJavasHash();
    let hash = 1;
    for (let i = 0; i < array.length; i++) {
      hash = (Math.imul(hash, 31) + this.scatter(array[i], depth + 1)) | 0;
    }
    return scramble(hash);
  }

  /** Java's hash of an entry is 0 wherever the key equals the value. */
  private scatterMap(map: Map<unknown, unknown>, depth: number): number {
    let hash = 0;
    for (const [key, value] of map) {
      hash =
        (hash + scramble(Math.imul(this.scatter(key, depth + 1), 31) + this.scatter(value, depth + 1))) | 0;
    }
    return scramble(hash);
  }

  /** A record is looked into. Any other may be a collection if it can be iterated, and a list wherever an array has stood in its place. */
  private scatterOwnHash(value: object, depth: number): number {
    if (isRecord(value) && hasInheritedEquality(value)) {
      return hashOfComponents(value, (part) => this.scatter(part, depth + 1));
    }
    this.ownHashDepths |= 1 << depth;
    if (isIterable(value) || this.arrayDepths & this.ownHashDepths) this.takeJavasHash();
    return scramble(hashCode(value));
  }

  private takeJavasHash(): void {
    this.usesJavasHash = true;
    this.concessions++;
  }

  private scatterFamily(value: { equals: unknown }): number {
    const kind = kindOf(value);
    const family = familyOf(value, kind);
    if (kind !== undefined && !this.familiesWithOwnEquals?.has(family)) {
      const parts = foreignPartsOf(value, kind);
      if (parts !== undefined) {
        this.foreignSum += hashOfParts(parts);
      } else {
        (this.familiesWithOwnEquals ??= new Set()).add(family);
        this.concessions++;
      }
    }
    return scramble(identityHash(family));
  }
}

const hasInheritedEquality = (record: AnyRecord): boolean =>
  record.equals === record[RECORD_BASE].equals && record.hashCode === record[RECORD_BASE].hashCode;

/** Java's hash of a `long` reads 64 bits, and a 128-bit id may differ only above those. */
function hashOfAllBits(value: bigint): number {
  return hashCode(BigInt.asIntN(64, value) === value ? value : value.toString(16));
}

/** Hashes that agree with `equality.ts`. */
import { identityHash } from "../../core/identity.js";
import { foreignPartsOf, hashOfFamily } from "./foreign.js";
import { hasEquals, hasHashCode, isDate, isMap, isObject, isSet } from "./kinds.js";

/** Java's `hashCode`. A number counts as an `Integer` if it is one, and as a `Double` otherwise. */
export function hashCode(value: unknown): number {
  const hash = hashWith(hashCode, value);
  return hasEquals(value) && !hasHashCode(value) ? hash ^ hashOfParts(foreignPartsOf(value) ?? []) : hash;
}

/**
 * Java's hash code, using `hashOfPart` for each element, key and value of a collection. For a value from
 * another library, it hashes only the family: see `hashOfFamily`.
 */
export function hashWith(hashOfPart: (part: unknown) => number, value: unknown): number {
  if (!isObject(value)) return hashOfPrimitive(value);
  if (hasHashCode(value)) return (value.hashCode() as number) | 0;
  // Without a `hashCode`, any two objects of one family may be equal, so they share a hash. Other families
  // get another hash, so that this `equals` is not called with an object that it does not expect.
  if (hasEquals(value)) return hashOfFamily(value);

  let hash = 0;
  if (Array.isArray(value)) {
    hash = 1;
    for (const item of value) hash = (Math.imul(hash, 31) + hashOfPart(item)) | 0;
  } else if (isDate(value)) {
    hash = hashOfDate(value);
  } else if (isSet(value)) {
    for (const item of value) hash = (hash + hashOfPart(item)) | 0;
  } else if (isMap(value)) {
    for (const [key, item] of value) hash = (hash + (hashOfPart(key) ^ hashOfPart(item))) | 0;
  } else {
    hash = identityHash(value);
  }
  return hash;
}

/** A well-mixed hash of a sequence of primitives. An empty sequence gives 0. */
export function hashOfParts(parts: Iterable<unknown>): number {
  let hash = 0;
  for (const part of parts) hash = scramble(hash + 1 + hashOfPrimitive(part));
  return hash;
}

/** Spreads neighbouring numbers over all 32 bits. The constants are those of MurmurHash3. */
export function scramble(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function hashOfPrimitive(value: unknown): number {
  switch (typeof value) {
    case "number":
      return (value | 0) === value ? value | 0 : hashOfDouble(value);
    case "string":
      return hashOfString(value);
    case "bigint":
      return hashOfLong(value);
    case "boolean":
      return value ? 1231 : 1237;
    case "symbol":
      return hashOfString(value.toString());
    default:
      return 0;
  }
}

export function hashOfString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

function hashOfLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** Hashes the date's milliseconds as a `long`, as Java does. */
export function hashOfDate(date: Date): number {
  const time = date.getTime();
  return time ^ Math.floor(time / 2 ** 32);
}

const bits = new DataView(new ArrayBuffer(8));

/** Java's `Double.hashCode`, in which every NaN has the same bits. */
export function hashOfDouble(value: number): number {
  if (Number.isNaN(value)) return 0x7ff80000;
  bits.setFloat64(0, value);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

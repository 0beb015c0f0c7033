/** Hashes that agree with `equality.ts`. */
import { identityHash } from "../core/identity.js";
import { hasMethod, isObject } from "./equality.js";

type Hash = (value: unknown) => number;

/** Java's `hashCode`. A number counts as an `Integer` if it is one, and as a `Double` otherwise. */
export function hashCode(value: unknown): number {
  return hashWith(hashCode, value);
}

/**
 * The hash for the library's own tables. Java's is linear in a list's elements, so a grid of `[x, y]` keys
 * piles up in few buckets; this one scrambles the hash of each element first.
 */
export function scatteredHash(value: unknown): number {
  let hash = hashWith(scatteredHash, value);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

function hashWith(hashOfPart: Hash, value: unknown): number {
  if (!isObject(value)) return hashOfPrimitive(value);
  if (hasMethod(value, "hashCode")) return (value.hashCode() as number) | 0;
  // Under an `equals` alone, a constant is the only hash that is sure to agree with it.
  if (hasMethod(value, "equals")) return 0;
  if (value instanceof Date) return Number.isNaN(+value) ? 0 : hashOfLong(BigInt(+value));

  let hash = 0;
  if (Array.isArray(value)) {
    hash = 1;
    for (const item of value) hash = (Math.imul(hash, 31) + hashOfPart(item)) | 0;
  } else if (value instanceof Set) {
    for (const item of value) hash = (hash + hashOfPart(item)) | 0;
  } else if (value instanceof Map) {
    for (const [key, item] of value) hash = (hash + (hashOfPart(key) ^ hashOfPart(item))) | 0;
  } else {
    hash = identityHash(value);
  }
  return hash;
}

function hashOfPrimitive(value: unknown): number {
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

function hashOfString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

function hashOfLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

const bits = new DataView(new ArrayBuffer(8));

/** Java's `Double.hashCode`, in which every NaN has the same bits. */
export function hashOfDouble(value: number): number {
  if (Number.isNaN(value)) return 0x7ff80000;
  bits.setFloat64(0, value);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

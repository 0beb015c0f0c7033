type Hasher = (value: object) => number;

/** 2^32 divided by the golden ratio: its multiples spread evenly over all 32 bits, and are slow to repeat. */
const STEP = 0x9e3779b9;

const hashes = new WeakMap<object, number>();
let last = 0;

const ownHasher: Hasher = (value) => {
  if (!hashes.has(value)) hashes.set(value, (last = (last + STEP) | 0));
  return hashes.get(value)!;
};

/**
 * The first copy of the library that needs a hasher stores it under this global key, so that all copies give
 * the same hashes.
 */
const SHARED = Symbol.for("java-function.identityHash");
let hasher: Hasher | undefined;

/**
 * A hash that is fixed for the life of an object and ignores its content. It is unlikely to equal the hash of
 * a small number.
 */
export function identityHash(value: object): number {
  if (hasher === undefined) {
    hasher = (Reflect.get(globalThis, SHARED) as Hasher | undefined) ?? ownHasher;
    Reflect.defineProperty(globalThis, SHARED, { value: hasher, configurable: true });
  }
  return hasher(value);
}

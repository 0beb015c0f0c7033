type Hasher = (value: object) => number;

/** 2^32 divided by the golden ratio: its multiples spread evenly over all 32 bits, and are slow to repeat. */
const STEP = 0x9e3779b9;

const hashes = new WeakMap<object, number>();
let last = 0;

const ownHasher: Hasher = (value) => {
  if (!hashes.has(value)) hashes.set(value, (last = (last + STEP) | 0));
  return hashes.get(value)!;
};

/** The first copy of the library to need a hasher leaves it under this global key, so that all copies hash alike. */
const SHARED = Symbol.for("java-function.identityHash");
let hasher: Hasher | undefined;

/** A hash that is fixed for the life of an object and ignores its content. It is unlike any small number's. */
export function identityHash(value: object): number {
  if (hasher === undefined) {
    hasher = (Reflect.get(globalThis, SHARED) as Hasher | undefined) ?? ownHasher;
    Reflect.defineProperty(globalThis, SHARED, { value: hasher, configurable: true });
  }
  return hasher(value);
}

/** What Java's `Object` gives every lambda, so that an interface may redeclare these methods as abstract. */
export class JavaObject {
  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    // Under an `equals` of the subclass's own, a constant is the only hash that is sure to agree with it.
    return this.equals === JavaObject.prototype.equals ? identityHash(this) : 0;
  }
}

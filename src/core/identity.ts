const hashes = new WeakMap<object, number>();
let last = 0;

/** 2^32 divided by the golden ratio: its multiples spread evenly over all 32 bits, and are slow to repeat. */
const STEP = 0x9e3779b9;

/** A hash that is fixed for the life of an object and ignores its content. It is unlike any small number's. */
export function identityHash(value: object): number {
  if (!hashes.has(value)) hashes.set(value, (last = (last + STEP) | 0));
  return hashes.get(value)!;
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

const hashes = new WeakMap<object, number>();
let issued = 0;

/** A hash that is fixed for the life of an object and ignores its content. */
export function identityHash(value: object): number {
  if (!hashes.has(value)) hashes.set(value, ++issued | 0);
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

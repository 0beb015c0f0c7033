const hashes = new WeakMap<object, number>();
let issued = 0;

/** A hash that is fixed for the life of an object and ignores its content. It is unlike any small number's. */
export function identityHash(value: object): number {
  if (!hashes.has(value)) hashes.set(value, scramble(++issued));
  return hashes.get(value)!;
}

/** Spreads neighbouring numbers over all 32 bits. The constants are those of MurmurHash3. */
export function scramble(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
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

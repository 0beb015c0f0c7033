/** The methods that sets have in newer runtimes, by the comparator. The other operand is only read, and never asked. */
import { keysOf, type SetOperand } from "../collections/operands.js";

type Keys = Set<unknown>;

/** Returns the methods, given the way to make a sorted copy of a set. */
export function setAlgebra(copyOf: (set: Keys) => Keys): object {
  /** Returns a copy of `set`, to which `change` has been applied for each of `keys`. */
  function changed(set: Keys, keys: unknown[], change: (copy: Keys, key: unknown) => unknown): Keys {
    const copy = copyOf(set);
    for (const key of keys) change(copy, key);
    return copy;
  }

  const without = (set: Keys, keys: unknown[]): Keys => changed(set, keys, (copy, key) => copy.delete(key));

  return {
    union(this: Keys, other: SetOperand): Keys {
      return changed(this, keysOf(other), (copy, key) => copy.add(key));
    },
    intersection(this: Keys, other: SetOperand): Keys {
      return without(this, [...without(this, keysOf(other))]);
    },
    difference(this: Keys, other: SetOperand): Keys {
      return without(this, keysOf(other));
    },
    symmetricDifference(this: Keys, other: SetOperand): Keys {
      return changed(this, keysOf(other), (copy, key) => (this.has(key) ? copy.delete(key) : copy.add(key)));
    },
    isSubsetOf(this: Keys, other: SetOperand): boolean {
      return without(this, keysOf(other)).size === 0;
    },
    isSupersetOf(this: Keys, other: SetOperand): boolean {
      return keysOf(other).every((key) => this.has(key));
    },
    isDisjointFrom(this: Keys, other: SetOperand): boolean {
      return !keysOf(other).some((key) => this.has(key));
    },
  };
}

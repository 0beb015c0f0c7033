/**
 * `union` and the related methods of newer runtimes, for a sorted set. Elements are compared with the set's
 * comparator. The `has` of the other operand may compare in another way, so it is used only if the operand
 * has the same comparator.
 */
import { canonicalKey } from "../collections/canonicalKey.js";
import { keysOf, requireOperand, type SetOperand } from "../collections/operands.js";
import { rankOfMatch } from "./keys.js";
import { hasSameOrder, nativeMethodsOf, rangeOf, stateOf } from "./state.js";

type Keys = Set<unknown>;

/** Returns the methods. `emptyLike` makes an empty sorted set with the comparator of its argument. */
export function setAlgebra(emptyLike: (set: Keys) => Keys): object {
  function sortedLike(set: Keys, elements: Iterable<unknown>): Keys {
    const result = emptyLike(set);
    for (const element of elements) result.add(element);
    return result;
  }

  /** Returns a copy of `set`, to which `change` has been applied for each key of `other`. */
  function changed(set: Keys, other: SetOperand, change: (copy: Keys, key: unknown) => unknown): Keys {
    const keys = keysOf(other);
    const copy = sortedLike(set, set);
    for (const key of keys) change(copy, key);
    return copy;
  }

  return {
    union(this: Keys, other: SetOperand): Keys {
      return changed(this, other, (copy, key) => copy.add(key));
    },
    intersection(this: Keys, other: SetOperand): Keys {
      return sortedLike(this, sharedElements(this, other));
    },
    difference(this: Keys, other: SetOperand): Keys {
      return changed(this, other, (copy, key) => copy.delete(key));
    },
    symmetricDifference(this: Keys, other: SetOperand): Keys {
      return changed(this, other, (copy, key) => (this.has(key) ? copy.delete(key) : copy.add(key)));
    },
    isSubsetOf(this: Keys, other: SetOperand): boolean {
      return sharedElements(this, other).length === rangeOf(this).size;
    },
    isSupersetOf(this: Keys, other: SetOperand): boolean {
      return keysOf(other).every((key) => this.has(key));
    },
    isDisjointFrom(this: Keys, other: SetOperand): boolean {
      return !keysOf(other).some((key) => this.has(key));
    },
  };
}

/**
 * Returns the elements of `set` that match a key of `other`, in order. It does not iterate over a larger
 * `set`.
 */
function sharedElements(set: Keys, other: SetOperand): unknown[] {
  if (hasSameOrder(set, requireOperand(other)) && set.size <= other.size) {
    return [...set].filter((element) => other.has(element));
  }
  const state = stateOf(set);
  const range = rangeOf(set);
  const native = nativeMethodsOf(state.owner);
  const ranks = keysOf(other)
    .filter((key) => range.includes(canonicalKey(key)))
    .map((key) => rankOfMatch(state, native, key))
    .filter((rank) => rank >= 0);
  return [...new Set(ranks)].sort((a, b) => (a - b) * range.direction).map((rank) => range.index.at(rank));
}

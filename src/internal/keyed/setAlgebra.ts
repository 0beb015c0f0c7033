/**
 * `union` and the related methods of newer runtimes, for a set that compares with `equals`. Results have the
 * same order as JavaScript's.
 */
import { keysOf, requireOperand, type SetOperand } from "../collections/operands.js";
import { canHaveEqual } from "../values/kinds.js";
import { comparesByReference, hasOrCopiesTable } from "./tables.js";

type Operation = (this: Set<unknown>, other: SetOperand) => Set<unknown> | boolean;

/** Returns the methods. `byEquals` makes a new set of primitives compare with `equals`. */
export function setAlgebra(byEquals: (primitives: Set<unknown>) => Set<unknown>): Record<string, Operation> {
  function setOf(keys: Iterable<unknown>): Set<unknown> {
    const set = byEquals(new Set());
    for (const key of keys) set.add(key);
    return set;
  }

  /**
   * Returns the result of the engine's own method `name`, or undefined if the runtime lacks it or `set` has
   * ever had a key with structural equality.
   */
  function byEngine(name: string, set: Set<unknown>, other: SetOperand): Set<unknown> | undefined {
    const method = Reflect.get(Set.prototype, name) as Operation | undefined;
    if (method === undefined || hasOrCopiesTable(set)) return undefined;
    return byEquals(method.call(set, requireOperand(other)) as Set<unknown>);
  }

  /**
   * Returns a test for membership in `other`. A native set or map compares by reference, so a key such as
   * `[1]` is also looked up in a hashed copy.
   */
  function membershipOf(other: SetOperand): (key: unknown) => boolean {
    const isPlain = comparesByReference(requireOperand(other));
    let copy: Set<unknown> | undefined;
    return (key) =>
      other.has(key) || (isPlain && canHaveEqual(key) && (copy ??= setOf(keysOf(other))).has(key));
  }

  /** Returns the keys that are in both `set` and `other`. It iterates over the smaller of the two. */
  function shared(set: Set<unknown>, other: SetOperand): unknown[] {
    return set.size <= requireOperand(other).size
      ? [...set].filter(membershipOf(other))
      : keysOf(other).filter((key) => set.has(key));
  }

  function difference(set: Set<unknown>, other: SetOperand): Set<unknown> {
    if (set.size <= requireOperand(other).size) {
      const isInOther = membershipOf(other);
      return setOf([...set].filter((key) => !isInOther(key)));
    }
    const result = setOf(set);
    for (const key of keysOf(other)) result.delete(key);
    return result;
  }

  function symmetricDifference(set: Set<unknown>, other: SetOperand): Set<unknown> {
    const result = setOf(set);
    for (const key of keysOf(other)) {
      if (set.has(key)) result.delete(key);
      else result.add(key);
    }
    return result;
  }

  return {
    union(other) {
      const quick = hasOnlyPrimitives(other) && byEngine("union", this, other);
      return quick || setOf([...this, ...keysOf(other)]);
    },
    intersection(other) {
      return byEngine("intersection", this, other) ?? setOf(shared(this, other));
    },
    difference(other) {
      return byEngine("difference", this, other) ?? difference(this, other);
    },
    symmetricDifference(other) {
      const quick = hasOnlyPrimitives(other) && byEngine("symmetricDifference", this, other);
      return quick || symmetricDifference(this, other);
    },
    isSubsetOf(other) {
      return this.size <= requireOperand(other).size && [...this].every(membershipOf(other));
    },
    isSupersetOf(other) {
      return this.size >= requireOperand(other).size && !someKey(other, (key) => !this.has(key));
    },
    isDisjointFrom(other) {
      return this.size <= requireOperand(other).size
        ? !someKey(this, membershipOf(other))
        : !someKey(other, (key) => this.has(key));
    },
  };
}

/**
 * Whether `other` is a native set of primitives. Any other operand gives false, since iterating it could have
 * side effects.
 */
function hasOnlyPrimitives(other: SetOperand): boolean {
  if (!(other instanceof Set) || other.keys !== Set.prototype.keys) return false;
  for (const key of other.keys()) if (canHaveEqual(key)) return false;
  return true;
}

/** Reads no further than the first key that passes `test`. */
function someKey(set: SetOperand, test: (key: unknown) => boolean): boolean {
  for (const key of { [Symbol.iterator]: () => set.keys() }) if (test(key)) return true;
  return false;
}

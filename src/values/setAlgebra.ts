/** The methods that sets have in newer runtimes, by `equals`. Results are in the order that JavaScript's give. */
import { unexpected } from "../core/errors.js";
import { canHaveEqual, hasMethod, isMap, isSet } from "./kinds.js";

/** What JavaScript takes as the other operand. */
interface SetLike {
  readonly size: number;
  has(key: unknown): boolean;
  keys(): Iterator<unknown>;
}

type Operation = (this: Set<unknown>, other: SetLike) => Set<unknown> | boolean;

/** Returns the methods, given the way to make a set that goes by `equals`. */
export function setAlgebra(newSet: () => Set<unknown>): Record<string, Operation> {
  const setOf = (keys: unknown[]): Set<unknown> =>
    keys.reduce((set: Set<unknown>, key) => set.add(key), newSet());

  /** A plain set or map goes by identity, so a key that it may have an equal of is looked up in a copy. */
  function membershipOf(other: SetLike): (key: unknown) => boolean {
    const isPlain = (isSet(requireSetLike(other)) || isMap(other)) && !Object.hasOwn(other, "has");
    let copy: Set<unknown> | undefined;
    return (key) =>
      other.has(key) || (isPlain && canHaveEqual(key) && (copy ??= setOf(keysOf(other))).has(key));
  }

  /** The keys that both have, read from the smaller. */
  function shared(set: Set<unknown>, other: SetLike): unknown[] {
    return set.size <= requireSetLike(other).size
      ? [...set].filter(membershipOf(other))
      : keysOf(other).filter((key) => set.has(key));
  }

  function without(set: Set<unknown>, other: SetLike): unknown[] {
    const isInOther = membershipOf(other);
    return [...set].filter((key) => !isInOther(key));
  }

  return {
    union(other) {
      return setOf([...this, ...keysOf(other)]);
    },
    intersection(other) {
      return setOf(shared(this, other));
    },
    difference(other) {
      return setOf(without(this, other));
    },
    symmetricDifference(other) {
      return setOf([...without(this, other), ...keysOf(other).filter((key) => !this.has(key))]);
    },
    isSubsetOf(other) {
      return this.size <= requireSetLike(other).size && [...this].every(membershipOf(other));
    },
    isSupersetOf(other) {
      return this.size >= requireSetLike(other).size && !someKey(other, (key) => !this.has(key));
    },
    isDisjointFrom(other) {
      return this.size <= requireSetLike(other).size
        ? !someKey(this, membershipOf(other))
        : !someKey(other, (key) => this.has(key));
    },
  };
}

/** Reads no further than the first key that passes `test`. */
function someKey(set: SetLike, test: (key: unknown) => boolean): boolean {
  for (const key of { [Symbol.iterator]: () => set.keys() }) if (test(key)) return true;
  return false;
}

function keysOf(other: SetLike): unknown[] {
  return [...{ [Symbol.iterator]: () => requireSetLike(other).keys() }];
}

function requireSetLike(other: SetLike): SetLike {
  if (other?.size >= 0 && hasMethod(other, "has") && hasMethod(other, "keys")) return other;
  throw unexpected(other, "a set, or an object with size, has and keys");
}

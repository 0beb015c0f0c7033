/** Java's `equals` for JavaScript's values. `hashing.ts` holds the hashes that agree with it. */
import { areOfTwoKinds, foreignKindOf, foreignPartsOf } from "./foreign.js";
import { hashCode, hashWith } from "./hashing.js";
import {
  canHaveEqual,
  hasEquals,
  hasHashCode,
  isCollection,
  isDate,
  isMap,
  isObject,
  isSet,
} from "./kinds.js";

/** Whether `a` is `b` or equal to it. Null and undefined are equal, and so are 0 and -0, and NaN and NaN. */
export function areEqual(a: unknown, b: unknown): boolean {
  return a === b || isEqualTo(a, b);
}

/**
 * Java's `a.equals(b)`. Unlike `areEqual`, it calls `a.equals` even when `a === b`. It never passes null to
 * `equals`.
 */
export function isEqualTo(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == b; // eslint-disable-line eqeqeq -- null equals undefined
  if (hasEquals(a)) {
    if (!hasHashCode(a) && areOfTwoKinds(a, b)) return false;
    const answer = a.equals(b);
    if (typeof answer === "boolean") return answer;
    // An `equals` such as `other.id && other.id === this.id` can return a number or a string, which counts by
    // its truthiness. An automatic mock's `equals` returns undefined or another mock, and then only `a === b`
    // counts.
    return a === b || (Boolean(answer) && !isObject(answer));
  }
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a)) return false;
  // In `isEqualTo([1], myList)`, only the user's class knows whether it is a list, a date, a set or a map, so
  // its `equals` decides. To equal a set or a map, it must be iterable.
  if (hasEquals(b) && hasHashCode(b)) {
    return (
      (Array.isArray(a) || isDate(a) || ((isSet(a) || isMap(a)) && Symbol.iterator in b)) && isEqualTo(b, a)
    );
  }
  if (Array.isArray(a)) return Array.isArray(b) && haveEqualElements(a, b);
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  if (isSet(a)) return isSet(b) && a.size === b.size && pairOff(a, b, (item) => item);
  return isMap(a) && isMap(b) && a.size === b.size && pairOff(a, b, ([key]) => key);
}

function haveEqualElements(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!areEqual(a[i], b[i])) return false;
  return true;
}

/** Returns the index of the first of `items` that `item` is equal to, or -1. */
export function indexOfEqual(items: readonly unknown[], item: unknown): number {
  const isByIdentity = !canHaveEqual(item) && !Number.isNaN(item);
  return isByIdentity ? items.indexOf(item) : items.findIndex((other) => areEqual(item, other));
}

/**
 * Whether each item of `a` can be paired with a different, equal item of `b`. The items of a map are its
 * entries.
 */
function pairOff<T>(a: Iterable<T>, b: Iterable<T>, keyOf: (item: T) => unknown): boolean {
  const hashOf = [...a, ...b].some((item) => holdsOwnEquals(keyOf(item))) ? familyHashOf : hashCode;
  const unpaired = new Map<number, T[]>();
  for (const item of b) {
    const hash = hashOf(keyOf(item));
    const candidates = unpaired.get(hash);
    if (candidates === undefined) unpaired.set(hash, [item]);
    else candidates.push(item);
  }
  return [...a].every((item) => takeEqual(unpaired.get(hashOf(keyOf(item))) ?? [], item));
}

/**
 * Whether `value` is or contains a subclass of another library's type that overrides `equals`, such as a
 * subclass of `Decimal`. It may equal an instance of its parent, although their hashes differ, so `pairOff`
 * must use `familyHashOf`.
 */
function holdsOwnEquals(value: unknown): boolean {
  if (hasEquals(value)) return foreignKindOf(value) !== undefined && foreignPartsOf(value) === undefined;
  return isCollection(value) && [...value].some(holdsOwnEquals);
}

const familyHashOf = (value: unknown): number => hashWith(familyHashOf, value);

/** Removes the first of `candidates` that is equal to `item`, and returns whether there was one. */
function takeEqual<T>(candidates: T[], item: T): boolean {
  const index = candidates.findIndex((candidate) => areEqual(item, candidate));
  if (index >= 0) candidates.splice(index, 1);
  return index >= 0;
}

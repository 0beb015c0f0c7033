/** Java's `equals` for JavaScript's values. `hashing.ts` holds the hashes that agree with it. */
import { hashCode, hashWith } from "./hashing.js";
import { hasEquals, hasHashCode, isDate, isMap, isObject, isSet } from "./kinds.js";

/** Whether `a` is `b` or equal to it. Null and undefined are equal, and so are 0 and -0, and NaN and NaN. */
export function areEqual(a: unknown, b: unknown): boolean {
  return a === b || isEqualTo(a, b);
}

/** Java's `a.equals(b)`. Unlike `areEqual`, it asks an object even about itself. It asks none about null. */
export function isEqualTo(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == b; // eslint-disable-line eqeqeq -- null equals undefined
  if (hasEquals(a)) {
    const answer = a.equals(b);
    if (typeof answer === "boolean") return answer;
    // A chain of `&&` can end in a number or a string. The `equals` that a mock invents gives nothing, or another mock.
    return a === b || (Boolean(answer) && !isObject(answer));
  }
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a)) return false;
  // Only a class of the user's own knows whether it is a kind of list, date, set or map. The last two are iterable.
  if (hasEquals(b) && hasHashCode(b)) {
    return (
      (Array.isArray(a) || isDate(a) || ((isSet(a) || isMap(a)) && Symbol.iterator in b)) && isEqualTo(b, a)
    );
  }
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.findIndex((item, i) => !areEqual(item, b[i])) < 0;
  }
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  if (isSet(a)) return isSet(b) && a.size === b.size && pairOff(a, b, (item) => item);
  return isMap(a) && isMap(b) && a.size === b.size && pairOff(a, b, ([key]) => key);
}

/** Whether each item of `a` has an equal one of its own in `b`. The items of a map are its entries. */
function pairOff<T>(a: Iterable<T>, b: Iterable<T>, keyOf: (item: T) => unknown): boolean {
  const unpaired = new Map<number, T[]>();
  for (const item of b) {
    const hash = hashCode(keyOf(item));
    const candidates = unpaired.get(hash);
    if (candidates === undefined) unpaired.set(hash, [item]);
    else candidates.push(item);
  }
  for (const item of a) {
    const likeliest = unpaired.get(hashCode(keyOf(item))) ?? [];
    if (takeEqual(likeliest, item)) continue;
    // A subclass of another library's value may have an `equals` of its own, and then has another hash.
    const family = familyHashOf(keyOf(item));
    const isKin = (candidates: T[]): boolean => familyHashOf(keyOf(candidates[0])) === family;
    const others = [...unpaired.values()].filter(
      (candidates) => candidates !== likeliest && candidates.length > 0,
    );
    if (!others.some((candidates) => isKin(candidates) && takeEqual(candidates, item))) return false;
  }
  return true;
}

const familyHashOf = (value: unknown): number => hashWith(familyHashOf, value);

/** Removes the first of `candidates` that is equal to `item`, and tells whether there was one. */
function takeEqual<T>(candidates: T[], item: T): boolean {
  const index = candidates.findIndex((candidate) => areEqual(item, candidate));
  if (index >= 0) candidates.splice(index, 1);
  return index >= 0;
}

/** How `Collections` tests whether a collection contains an element. */
import { unexpected } from "../../core/errors.js";
import { requireIterable } from "../../internal/collections/reading.js";
import { callWithoutTable, comparesByReference } from "../../internal/keyed/access.js";
import { newSet } from "../../internal/keyed/methods.js";
import { areEqual, indexOfEqual } from "../../internal/values/equality.js";
import { canHaveEqual, hasMethod, isMap, isQueue, isSet } from "../../internal/values/kinds.js";

/** Any iterable except a string, which Java would treat as one element. */
export type Many<T> = Iterable<T> & object;

export type Test<T> = (element: T) => boolean;

const isSetLike = (elements: unknown): boolean => hasMethod(elements, "has") && !isMap(elements);

function requireMany<T>(elements: Many<T>): Many<T> {
  if (typeof elements !== "string") return requireIterable(elements, "a collection");
  throw unexpected(elements, "a collection. A single element goes in an array");
}

/**
 * Returns an array or a set unchanged, since a set has its own way to compare. Copies anything else into an
 * array.
 */
export function setOrArrayOf<T>(elements: Many<T>): Many<T> {
  return Array.isArray(requireMany(elements)) || isSetLike(elements) ? elements : [...elements];
}

/**
 * Returns `collection`, unless it is a map. A map would be searched for an entry, where the caller surely
 * meant a key.
 */
export function requireSearchable<T>(collection: Many<T>): Many<T> {
  if (isMap(collection)) throw unexpected(collection, "a collection, such as map.keys() or map.values()");
  return requireMany(collection);
}

/** Whether `collection` has an element that is equal to `element`. It reads no further than that element. */
export function isIn<T>(collection: Many<T>, element: T): boolean {
  if (Array.isArray(collection)) return indexOfEqual(collection, element) >= 0;
  if (isSetLike(collection)) return callWithoutTable(collection, "has", element) as boolean;
  for (const other of collection) if (areEqual(element, other)) return true;
  return false;
}

/** This many scans of a collection take about as long as copying it into a set. */
const SCANS_BEFORE_COPYING = 8;

/** Whether `isIn` is true for each of `elements`. */
export function areAllIn<T>(collection: Many<T>, elements: Many<T>): boolean {
  const searched = isQueue(collection) ? collection : setOrArrayOf(collection);
  const sought = setOrArrayOf(elements);
  let scans = 0;
  let contains: Test<T> | undefined;
  for (const element of sought) {
    if (scans++ === SCANS_BEFORE_COPYING) {
      contains = membershipOf(setOrArrayOf(searched), isSetLike(searched) || isSetLike(sought));
    }
    if (!(contains ? contains(element) : isIn(searched, element))) return false;
  }
  return true;
}

/**
 * Returns a faster `isIn`, for many calls on a set or an array. The elements of a native set are hashed once,
 * and so are those of an array if `mayHash`. Otherwise an array is scanned, as in Java, where the elements of
 * a list need no correct `hashCode`.
 */
export function membershipOf<T>(collection: Many<T>, mayHash = !Array.isArray(collection)): Test<T> {
  if (!Array.isArray(collection) && !comparesByReference(collection)) {
    return (element) => isIn(collection, element);
  }
  const identical = isSet(collection) ? collection : new Set(collection as Iterable<T>);
  let hashed: Set<unknown> | undefined;
  const hasEqual: Test<T> = (element) =>
    mayHash
      ? (hashed ??= [...identical].reduce((set: Set<unknown>, it) => set.add(it), newSet())).has(element)
      : isIn(collection as T[], element);
  return (element) => identical.has(element) || (canHaveEqual(element) && hasEqual(element));
}

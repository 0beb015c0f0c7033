/** What `Collections` does with an array, a set or a queue. Another library's set is one too. */
import { unexpected } from "../../core/errors.js";
import { FINDS_OWN_KEYS } from "../../internal/collections/hidden.js";
import { readAll, requireIterable, watchSize } from "../../internal/collections/reading.js";
import { callAsItIs, goesByIdentity, holds, include } from "../../internal/keyed/access.js";
import { newSet } from "../../internal/keyed/methods.js";
import { indexOfEqual } from "../../internal/values/equality.js";
import {
  canHaveEqual,
  hasMethod,
  isIterable,
  isMap,
  isQueue,
  isSet,
  REFILL,
} from "../../internal/values/kinds.js";
import type { PriorityQueue } from "../PriorityQueue.js";
import { requireModifiable } from "./unmodifiable.js";

/** A `Set`, or another library's. */
export type SetLike<T> = Iterable<T> & { delete(element: T): unknown };

/** A collection that elements can be removed from. */
export type Shrinkable<T> = T[] | SetLike<T> | PriorityQueue<T>;

/** A collection that elements can be added to. */
export type Growable<T> =
  T[] | (Iterable<T> & { add(element: T): unknown; has(element: T): boolean }) | PriorityQueue<T>;

/** Any iterable but a string, which Java would take for one element. */
export type Many<T> = Iterable<T> & object;

type Test<T> = (element: T) => boolean;

/** Returns `collection` if it is an array, a queue, or a set with the `methods`, and can be changed. */
export function requireChangeable<C extends object>(collection: C, ...methods: string[]): C {
  const isSetLike =
    isIterable(collection) && !isMap(collection) && methods.every((name) => hasMethod(collection, name));
  if (!Array.isArray(collection) && !isQueue(collection) && !isSetLike) {
    throw unexpected(collection, "an array, a set or a PriorityQueue");
  }
  requireModifiable(collection);
  return collection;
}

/** Returns a set as it is, since it answers by its own rule, and the elements of anything else in an array. */
export function setOrArrayOf<T>(elements: Many<T>): Many<T> {
  if (typeof elements === "string") {
    throw unexpected(elements, "a collection. A single element goes in an array");
  }
  if (Array.isArray(elements)) return elements as T[];
  return canAnswer(requireIterable(elements, "a collection")) ? elements : [...elements];
}

const canAnswer = (elements: unknown): boolean => hasMethod(elements, "has") && !isMap(elements);

/** Returns `collection`, to be searched. A map would be searched for an entry, where a key was surely meant. */
export function searchable<T>(collection: Many<T>): Many<T> {
  if (isMap(collection)) throw unexpected(collection, "a collection, such as map.keys() or map.values()");
  return setOrArrayOf(collection);
}

export function isIn<T>(collection: Many<T>, element: T): boolean {
  if (Array.isArray(collection)) return indexOfEqual(collection, element) >= 0;
  return callAsItIs(collection, "has", element) as boolean;
}

/**
 * Returns `isIn` for many calls. A plain set is hashed once, and so is an array if `mayHash`. Otherwise an array is scanned,
 * as in Java, where the elements of a list need no sound `hashCode`.
 */
export function membershipOf<T>(collection: Many<T>, mayHash = !Array.isArray(collection)): Test<T> {
  if (!Array.isArray(collection) && !goesByIdentity(collection)) {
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

/** Adds `element`, and tells whether that changed the collection. */
export function addElement<T>(collection: Growable<T>, element: T): boolean {
  if (Array.isArray(collection)) return collection.push(element) > 0;
  if (!("has" in collection)) return collection.add(element);
  // The size tells with one search, but not in a subclass that evicts an element for each new one.
  const doesSizeTell = collection.constructor === Set || hasMethod(collection, "comparator");
  const set = collection as Set<T>;
  const { size } = set;
  const wasAbsent = !doesSizeTell && !holds(set, element);
  include(set, element);
  return doesSizeTell ? set.size !== size : wasAbsent;
}

/** Removes the elements that pass `test`, and tells whether there were any. */
export function removeWhere<T>(collection: Shrinkable<T>, test: Test<T>): boolean {
  if (!Array.isArray(collection) && !isQueue(collection)) {
    return removeFromSet(collection, test);
  }
  const kept: T[] = [];
  let hasRemoved = false;
  readAll(collection as Iterable<T>, (element) => (test(element) ? (hasRemoved = true) : kept.push(element)));
  if (!hasRemoved) return false;
  if (Array.isArray(collection)) {
    kept.forEach((element, i) => (collection[i] = element));
    collection.length = kept.length;
  } else {
    collection[REFILL](kept);
  }
  return true;
}

function removeFromSet<T>(set: SetLike<T>, test: Test<T>): boolean {
  let hasRemoved = false;
  for (const element of [...set]) {
    const check = watchSize(set);
    const passes = test(element);
    check();
    if (passes) {
      set.delete(element);
      hasRemoved = true;
    }
  }
  return hasRemoved;
}

/**
 * Removes `elements`, and tells whether there were any. As in Java, a set that is the larger of the two is asked for each of
 * them, and otherwise they are asked for each of its own. That matters where one of the two goes by a comparator.
 */
export function removeEach<T>(collection: Shrinkable<T>, elements: Many<T>): boolean {
  const count = Array.isArray(elements) ? elements.length : (elements as Set<T>).size;
  if (!isSet(collection) || !(collection.size > count)) {
    return removeWhere(collection, membershipOf(elements));
  }
  const set = collection as Set<T>;
  const { size } = set;
  // A plain set can hold `[1]` twice, and must lose both.
  const repeatable: T[] = [];
  for (const element of [...elements]) {
    if (canHaveEqual(element) && !(FINDS_OWN_KEYS in set)) repeatable.push(element);
    else set.delete(element);
  }
  if (repeatable.length > 0) removeFromSet(set, membershipOf(repeatable, true));
  return set.size !== size;
}

/** How `Collections` adds to and removes from an array, a queue, or a set, which may be another library's. */
import { unexpected } from "../../core/errors.js";
import { CHANGE_COUNT, FINDS_OWN_KEYS } from "../../internal/collections/hidden.js";
import { readAll, watchSize } from "../../internal/collections/reading.js";
import { holds, include } from "../../internal/keyed/access.js";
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
import { type Many, membershipOf, type Test } from "./membership.js";
import { requireModifiable } from "./unmodifiable.js";

/** A `Set`, or another library's. */
export type SetLike<T> = Iterable<T> & { delete(element: T): unknown };

/** A collection that elements can be removed from. */
export type Shrinkable<T> = T[] | SetLike<T> | PriorityQueue<T>;

/** A collection that elements can be added to. */
export type Growable<T> =
  T[] | (Iterable<T> & { add(element: T): unknown; has(element: T): boolean }) | PriorityQueue<T>;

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

/** Adds `element`, and returns whether that changed the collection. */
export function addElement<T>(collection: Growable<T>, element: T): boolean {
  if (Array.isArray(collection)) return collection.push(element) > 0;
  if (!("has" in collection)) return collection.add(element);
  const set = collection as Set<T>;
  // The size alone cannot tell, since a subclass may evict an element for each new one.
  if (countsChanges(set)) {
    const changes = set[CHANGE_COUNT]();
    set.add(element);
    return set[CHANGE_COUNT]() !== changes;
  }
  const { size } = set;
  const wasAbsent = set.constructor !== Set && !holds(set, element);
  include(set, element);
  return set.size > size || (wasAbsent && holds(set, element));
}

const countsChanges = (set: object): set is { [CHANGE_COUNT](): number } => CHANGE_COUNT in set;

/** Removes the elements that pass `test`, and returns whether there were any. */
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
 * Removes `elements`, and returns whether there were any. As in Java, if `collection` is a set and the larger
 * of the two, each of `elements` is looked up in it. Otherwise each of its elements is looked up in
 * `elements`. The result differs if one of the two compares with a comparator.
 */
export function removeEach<T>(collection: Shrinkable<T>, elements: Many<T>): boolean {
  const count = Array.isArray(elements) ? elements.length : (elements as Set<T>).size;
  if (!isSet(collection) || !(collection.size > count)) {
    return removeWhere(collection, membershipOf(elements));
  }
  const set = collection as Set<T>;
  const { size } = set;
  // A native set can hold two arrays `[1]`, and both must be removed.
  const repeatable: T[] = [];
  for (const element of [...elements]) {
    if (canHaveEqual(element) && !(FINDS_OWN_KEYS in set)) repeatable.push(element);
    else set.delete(element);
  }
  if (repeatable.length > 0) removeFromSet(set, membershipOf(repeatable, true));
  return set.size !== size;
}

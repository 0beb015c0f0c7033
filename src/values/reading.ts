/** Reading a collection as Java does: it must not change its size meanwhile. */
import { unexpected } from "../core/errors.js";
import { ConcurrentModificationException } from "../lang/exceptions.js";
import { isCollection, isIterable } from "./kinds.js";

/** Returns `items` if they can be iterated. */
export function requireIterable<T>(items: Iterable<T>): Iterable<T> {
  if (isIterable(items)) return items;
  throw unexpected(items, "an iterable");
}

export function modified(): ConcurrentModificationException {
  return new ConcurrentModificationException("The collection changed its size while it was being read");
}

/** Returns a function that throws once `collection` has another size than now. One with no size never does. */
export function watchSize(collection: object): () => void {
  const key = Array.isArray(collection) ? "length" : "size";
  const sized = collection as Record<typeof key, unknown>;
  const size = sized[key];
  return () => {
    if (sized[key] !== size) throw modified();
  };
}

/** Gives the items to `accept` until they run out or it refuses more, and tells whether it wants more. */
export function readWhile<T>(items: Iterable<T>, accept: (item: T) => boolean): boolean {
  if (isPlainArray(items)) {
    const { length } = items;
    for (let i = 0; i < length; i++) {
      const wantsMore = accept(items[i]);
      if (items.length !== length) throw modified();
      if (!wantsMore) return false;
    }
    return true;
  }
  const check = isCollection(items) ? watchSize(items) : undefined;
  for (const item of items) {
    const wantsMore = accept(item);
    check?.();
    if (!wantsMore) return false;
  }
  return true;
}

/** Whether `items` can be read by index, which is quicker than by its iterator. */
export function isPlainArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** Gives every item to `action`. */
export function readAll<T>(items: Iterable<T>, action: (item: T) => void): void {
  readWhile(items, (item) => {
    action(item);
    return true;
  });
}

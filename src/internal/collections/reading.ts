/** Reads a collection as Java does: its size must not change while it is being read. */
import { unexpected } from "../../core/errors.js";
import { ConcurrentModificationException } from "../../lang/exceptions.js";
import { hasMethod, isCollection, isIterable, isObject } from "../values/kinds.js";

/**
 * Returns `items` if they are iterable. For a promise, an async iterable or a bare iterator, the error says
 * what to write.
 */
export function requireIterable<T>(items: Iterable<T>, expected = "an iterable"): Iterable<T> {
  if (isIterable(items)) return items;
  const nearMiss = nearMissOf(items);
  throw nearMiss ? new TypeError(`Expected ${expected}, but got ${nearMiss}`) : unexpected(items, expected);
}

function nearMissOf(items: unknown): string | undefined {
  if (isObject(items) && Symbol.asyncIterator in items) {
    return "an async iterable. Gather it into an array first, with for await or with await Array.fromAsync(items).";
  }
  if (hasMethod(items, "then")) return "a promise. Await it first.";
  if (hasMethod(items, "next")) return "a bare iterator. Wrap it: { [Symbol.iterator]: () => iterator }";
  return undefined;
}

export function modified(aspect = "size"): ConcurrentModificationException {
  return new ConcurrentModificationException(`The collection changed its ${aspect} while it was being read`);
}

/**
 * An upper limit on the number of items in a collection that reports `size`. It is generous, because some
 * caches hold up to twice the size that they report.
 */
export const mostItemsFor = (size: number): number => 4 * size + 32;

/**
 * Returns a check to call after each item. The check throws if the size of `collection` has changed. It also
 * throws after far too many items, as when an LRU cache moves each key that is read to the end. For a
 * collection with no size it never throws.
 */
export function watchSize(collection: object): () => void {
  const key = Array.isArray(collection) ? "length" : "size";
  const sized = collection as Record<typeof key, unknown>;
  const size = sized[key];
  let room = typeof size === "number" ? mostItemsFor(size) : Infinity;
  return () => {
    if (sized[key] !== size) throw modified();
    if (--room < 0) throw modified("order");
  };
}

/** Passes the items to `accept` until they run out or it returns false. Returns false in the second case. */
export function readWhile<T>(items: Iterable<T>, accept: (item: T) => boolean): boolean {
  if (isPlainArray(items)) {
    // Moving this loop to a separate function would make `distinct` measurably slower.
    const { length } = items;
    for (let i = 0; i < length; i++) {
      const wantsMore = accept(items[i]);
      if (items.length !== length) throw modified();
      if (!wantsMore) return false;
    }
    return true;
  }
  if (!isCollection(items)) return readAndRelease(items[Symbol.iterator](), accept);
  const check = watchSize(items);
  for (const item of items as Iterable<T>) {
    const wantsMore = accept(item);
    check();
    if (!wantsMore) return false;
  }
  return true;
}

/**
 * Does what `for…of` does. React Native's preset compiles `for…of` so that leaving it early would not run the
 * `finally` of a generator.
 */
function readAndRelease<T>(iterator: Iterator<T>, accept: (item: T) => boolean): boolean {
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    try {
      if (accept(step.value)) continue;
    } catch (error) {
      rethrow(error, () => iterator.return?.());
    }
    iterator.return?.();
    return false;
  }
  return true;
}

/** Runs `cleanUp`, and then throws `error`. */
export function rethrow(error: unknown, cleanUp: () => void): never {
  try {
    cleanUp();
  } catch {
    // Java would attach this to the first exception as suppressed; a user's exception is left unchanged here.
  }
  throw error;
}

/** Whether `items` can be read by index, which is quicker than by its iterator. */
export function isPlainArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** Passes every item to `action`. */
export function readAll<T>(items: Iterable<T>, action: (item: T) => void): void {
  readWhile(items, (item) => {
    action(item);
    return true;
  });
}

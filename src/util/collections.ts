/**
 * Java's behaviour for JavaScript's sets and maps. It is added as hidden methods on the instance, not by a
 * subclass, so that a collection from a user's supplier can have it too, and still prints and compares as before.
 */
import { UnsupportedOperationException } from "../core/exceptions.js";
import { hasContent, Interner } from "./Interner.js";

type Keyed = Set<unknown> | Map<unknown, unknown>;
type Method = (key?: unknown, value?: unknown) => unknown;

const keyedByEquals = new WeakSet<Keyed>();

/**
 * Readies `collection` for `key`, and returns the key to use. The first key with content makes the
 * collection go by `equals` from then on; with none it stays plain.
 */
export function admit<K>(collection: Set<K> | Map<K, unknown>, key: K): K {
  if (key == null) {
    const twin = (key === null ? undefined : null) as K;
    return collection.has(twin) ? twin : key;
  }
  if (hasContent(key) && !keyedByEquals.has(collection)) keyByEquals(collection);
  return key;
}

function keyByEquals(collection: Keyed): void {
  const keys = new Interner();
  for (const key of collection.keys()) keys.intern(key);
  keyedByEquals.add(collection);

  const finding =
    (method: Method): Method =>
    (key) =>
      method(keys.find(key));
  const interning =
    (method: Method): Method =>
    (key, value) =>
      method(keys.intern(key), value);
  override(collection, {
    has: finding,
    get: finding,
    add: interning,
    set: interning,
    delete: (method) => (key) => method(keys.release(key)),
    clear: (method) => () => {
      keys.clear();
      method();
    },
  });
}

/** Makes every change to `collection` throw, and returns it. */
export function unmodifiable<C extends Keyed>(collection: C): C {
  const refusing = (): Method => () => {
    throw new UnsupportedOperationException("The collection is unmodifiable");
  };
  override(collection, { add: refusing, set: refusing, delete: refusing, clear: refusing });
  return Object.freeze(collection);
}

/** Replaces those of the named methods that `collection` has. */
function override(collection: Keyed, replacements: Record<string, (original: Method) => Method>): void {
  for (const [name, replace] of Object.entries(replacements)) {
    const original = Reflect.get(collection, name) as Method | undefined;
    if (original === undefined) continue;
    Object.defineProperty(collection, name, {
      value: replace(original.bind(collection)),
      configurable: true,
      writable: true,
    });
  }
}

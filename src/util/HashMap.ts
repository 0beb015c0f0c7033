import { afterRemoval, claimedKey, equalKey } from "../internal/keyed/subclasses.js";
import { completeMapSubclass, ensureInstanceOf, passFor, setAll } from "./internal/nativeSubclasses.js";

/**
 * A `Map` whose keys go by `equals`, in the order in which they were first put in: Java's `HashMap` and `LinkedHashMap`.
 * It has JavaScript's methods, so `put` is `set`; `Maps` has Java's, such as `Maps.merge(map, …)`. A key must not change while it is in.
 *
 * @example
 * new Map([[[1, 2], "found"]]).get([1, 2]) // => undefined
 * new HashMap([[[1, 2], "found"]]).get([1, 2]) // => found
 */
export class HashMap<K, V> extends Map<K, V> {
  /** @hidden Keeps a plain `Map` from passing for this one. It exists only in the type. */
  declare readonly "~byEquals": true;

  /** Makes a map of `entries`, which may be another map. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super();
    ensureInstanceOf(HashMap, this);
    if (entries != null) setAll(this, entries);
  }

  /** Returns the value of the key that is equal to `key`, or undefined. */
  override get(key: K): V | undefined {
    return super.get(equalKey(this, Map.prototype, key));
  }

  /** Tells whether a key is equal to `key`. */
  override has(key: K): boolean {
    return super.has(equalKey(this, Map.prototype, key));
  }

  /**
   * Gives `value` to the key that is equal to `key`, or else to `key`. Unlike Java's `put`, it returns the map.
   *
   * @example new HashMap([[[1], "first"]]).set([1], "last") // => Map(1) { [ 1 ] => 'last' }
   */
  override set(key: K, value: V): this {
    return super.set(claimedKey(this, Map.prototype, key), value);
  }

  /** Removes the key that is equal to `key`, and tells whether there was one. */
  override delete(key: K): boolean {
    const wasThere = super.delete(equalKey(this, Map.prototype, key));
    afterRemoval(this);
    return wasThere;
  }

  /** Removes every key. */
  override clear(): void {
    super.clear();
    afterRemoval(this);
  }
}

completeMapSubclass(HashMap);
passFor(Map, HashMap);

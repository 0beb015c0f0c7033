import { afterRemoval, claimedKey, equalKey } from "../internal/keyed/subclasses.js";
import { completeMapSubclass, ensureInstanceOf, passFor, setAll } from "./internal/nativeSubclasses.js";

/**
 * A `Map` that compares keys with `Objects.equals`, and iterates in insertion order. Use it for Java's
 * `HashMap` and `LinkedHashMap`. Do not modify a key while it is in the map.
 *
 * It has JavaScript's methods, so write `set` for Java's `put`. Java's methods are in `Maps`, such as
 * `Maps.merge(map, …)`.
 *
 * @example
 * new Map([[[1, 2], "found"]]).get([1, 2]) // => undefined
 * new HashMap([[[1, 2], "found"]]).get([1, 2]) // => found
 */
export class HashMap<K, V> extends Map<K, V> {
  /**
   * @hidden Prevents a plain `Map` from being assignable to this class. This member exists only in the type.
   */
  declare readonly "~byEquals": true;

  /** Creates a map that contains `entries`, which may be another map or any iterable of pairs. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super();
    ensureInstanceOf(HashMap, this);
    if (entries != null) setAll(this, entries);
  }

  /** Returns the value for the key that is equal to `key`, or undefined if there is no such key. */
  override get(key: K): V | undefined {
    return super.get(equalKey(this, Map.prototype, key));
  }

  /** Returns whether the map contains a key that is equal to `key`. */
  override has(key: K): boolean {
    return super.has(equalKey(this, Map.prototype, key));
  }

  /**
   * Sets the value for `key`. If the map already contains an equal key, it keeps that key and replaces the
   * value. It returns the map, whereas Java's `put` returns the previous value.
   *
   * @example new HashMap([[[1], "first"]]).set([1], "last") // => Map(1) { [ 1 ] => 'last' }
   */
  override set(key: K, value: V): this {
    return super.set(claimedKey(this, Map.prototype, key), value);
  }

  /** Removes the entry whose key is equal to `key`, and returns whether there was one. */
  override delete(key: K): boolean {
    const wasThere = super.delete(equalKey(this, Map.prototype, key));
    afterRemoval(this);
    return wasThere;
  }

  /** Removes all entries. */
  override clear(): void {
    super.clear();
    afterRemoval(this);
  }
}

completeMapSubclass(HashMap);
passFor(Map, HashMap);

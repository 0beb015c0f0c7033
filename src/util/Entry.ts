import { unexpected } from "../core/errors.js";
import type { Ordered } from "../internal/values/naturalOrder.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";
import { Objects } from "./Objects.js";

/** Java's `Map.Entry`: a pair of a key and a value, as JavaScript's maps give and take. */
export type Entry<K, V> = [key: K, value: V];

/** The methods of Java's `Map.Entry`, with the entry as the argument. */
export namespace Entry {
  /**
   * Returns the entry of `key` and `value`: Java's `Map.entry`. Unlike Java's, an entry is an array, and prints and
   * hashes as one.
   *
   * @throws NullPointerException if either is null.
   * @example Entry.of("tea", 3) // => [ 'tea', 3 ]
   */
  export function of<K, V>(key: K, value: V): Entry<K, V> {
    return [
      Objects.requireNonNull(key, "An entry cannot have a null key"),
      Objects.requireNonNull(value, "An entry cannot have a null value"),
    ];
  }

  /** Returns the key of an entry. */
  export const getKey = ((entry) => requireEntry(entry)[0]) as {
    /** Returns the key of `entry`. */
    <K>(entry: readonly [K, unknown]): K;
    /** @hidden See `Mapper`. */
    readonly toLocaleString: unknown;
  };

  /** Returns the value of an entry. */
  export const getValue = ((entry) => requireEntry(entry)[1]) as {
    /** Returns the value of `entry`. */
    <V>(entry: readonly [unknown, V]): V;
    /** @hidden See `Mapper`. */
    readonly toLocaleString: unknown;
  };

  /** Returns the natural order of the entries' keys. */
  export function comparingByKey<K extends Ordered = Ordered, V = unknown>(): Comparator<readonly [K, V]>;
  /** Returns the order `order` of the entries' keys. */
  export function comparingByKey<K, V = unknown>(order: ComparatorLike<K>): Comparator<readonly [K, V]>;
  export function comparingByKey(...order: ComparatorLike<unknown>[]): unknown {
    return comparingBy(getKey, order);
  }

  /** Returns the natural order of the entries' values. */
  export function comparingByValue<K = unknown, V extends Ordered = Ordered>(): Comparator<readonly [K, V]>;
  /** Returns the order `order` of the entries' values. */
  export function comparingByValue<K = unknown, V = unknown>(
    order: ComparatorLike<V>,
  ): Comparator<readonly [K, V]>;
  export function comparingByValue(...order: ComparatorLike<unknown>[]): unknown {
    return comparingBy(getValue, order);
  }
}

type AnyEntry = readonly [unknown, unknown];

function comparingBy(
  part: (entry: AnyEntry) => unknown,
  order: ComparatorLike<unknown>[],
): Comparator<AnyEntry> {
  return Comparator.comparing(
    part,
    order.length > 0 ? order[0] : (Comparator.naturalOrder() as Comparator<unknown>),
  );
}

function requireEntry(entry: AnyEntry): AnyEntry {
  if (Array.isArray(entry) && entry.length === 2) return entry;
  throw unexpected(entry, "an entry (a [key, value] pair)");
}

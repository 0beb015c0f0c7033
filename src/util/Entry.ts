import { unexpected } from "../core/errors.js";
import type { Ordered } from "../internal/values/naturalOrder.js";
import { Comparator, type ComparatorLike } from "./Comparator.js";
import { Objects } from "./Objects.js";

/** Java's `Map.Entry`, represented as the `[key, value]` pair that JavaScript's maps use. */
export type Entry<K, V> = [key: K, value: V];

/**
 * The methods of Java's `Map.Entry`, as functions that take the entry: `entry.getKey()` is
 * `Entry.getKey(entry)`.
 */
export namespace Entry {
  /**
   * Returns an entry with `key` and `value`, like Java's `Map.entry`. The entry is an array, so its string
   * form and its hash code differ from Java's.
   *
   * @throws NullPointerException if `key` or `value` is null.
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

  /** Returns a comparator that compares entries by key, in natural order. */
  export function comparingByKey<K extends Ordered = Ordered, V = unknown>(): Comparator<readonly [K, V]>;
  /** Returns a comparator that compares entries by key, with the comparator `order`. */
  export function comparingByKey<K, V = unknown>(order: ComparatorLike<K>): Comparator<readonly [K, V]>;
  export function comparingByKey(...order: ComparatorLike<unknown>[]): unknown {
    return comparingBy(getKey, order);
  }

  /** Returns a comparator that compares entries by value, in natural order. */
  export function comparingByValue<K = unknown, V extends Ordered = Ordered>(): Comparator<readonly [K, V]>;
  /** Returns a comparator that compares entries by value, with the comparator `order`. */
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

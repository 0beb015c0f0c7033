import { lambdaOf } from "../core/adapters.js";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.js";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { modified, watchSize } from "../internal/collections/reading.js";
import { callWithoutTable, lookUp, remove, store } from "../internal/keyed/access.js";
import { areEqual } from "../internal/values/equality.js";
import { hasMethod } from "../internal/values/kinds.js";
import { keep, type MapLike, requireMap } from "./internal/mapLike.js";
import { requireModifiable } from "./internal/unmodifiable.js";
import { Objects } from "./Objects.js";

/** A map with the methods `M`. Its keys and values alone settle `K` and `V`. */
type With<K, V, M extends keyof MapLike<K, V>> = Map<K, V> | Pick<MapLike<K, V>, M>;

/** The same, for a map that is only read. */
type ReadonlyWith<K, V, M extends keyof MapLike<K, V>> = ReadonlyMap<K, V> | With<K, V, M>;

type Absent = null | undefined;

/**
 * The methods of Java's `Map`, for any map: Java's `map.m(a)` is `Maps.m(map, a)`.
 *
 * Keys go by `equals`, and in a `TreeMap` by its comparator. A plain `Map` is scanned for an equal key, until a method that
 * can put one in is given a key with content, such as an array: it goes by `equals` from then on.
 *
 * An absent value is null. A lambda that adds or removes a key causes ConcurrentModificationException.
 */
export class Maps {
  private constructor() {}

  /**
   * Returns the value of `key`. If it has none, stores what `mapper` gives, unless that is null.
   * Unlike in Java, `mapper` may use the map.
   *
   * @example
   * const lists = new Map<string, number[]>();
   * Maps.computeIfAbsent(lists, "a", () => []).push(1);
   * lists // => Map(1) { 'a' => [ 1 ] }
   */
  static computeIfAbsent<K, V>(
    this: void,
    map: With<K, V, "get" | "set">,
    key: NoInfer<K>,
    mapper: FunctionLike<NoInfer<K>, NoInfer<V>>,
  ): V;
  /** The same, for a `mapper` that can give null. */
  static computeIfAbsent<K, V>(
    this: void,
    map: With<K, V, "get" | "set">,
    key: NoInfer<K>,
    mapper: FunctionLike<NoInfer<K>, NoInfer<V> | Absent>,
  ): V | null;
  static computeIfAbsent<K, V>(
    this: void,
    map: With<K, V, "get" | "set">,
    key: K,
    mapper: FunctionLike<K, V | Absent>,
  ): V | null {
    const earlier = valueToChange(map, key, TO_ADD);
    const apply = lambdaOf(Function, mapper);
    if (earlier !== null) return earlier;
    const value = apply(key) ?? null;
    return value === null ? null : keep(map, key, value);
  }

  /**
   * If `key` has a value, replaces it with what `remapper` gives and returns that. Null removes the key.
   *
   * @example
   * const stock = new Map([["tea", 1]]);
   * Maps.computeIfPresent(stock, "tea", (_, n) => (n > 1 ? n - 1 : null));
   * stock // => Map(0) {}
   */
  static computeIfPresent<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: NoInfer<K>,
    remapper: BiFunctionLike<NoInfer<K>, NoInfer<NonNullable<V>>, NoInfer<V> | Absent>,
  ): V | null {
    const earlier = valueToChange(map, key);
    const apply = lambdaOf(BiFunction, remapper);
    return earlier === null ? null : update(map, key, apply, key, earlier);
  }

  /**
   * Stores and returns what `remapper` gives for `key` and its value, which is null if it has none. Null removes the key.
   *
   * @example Maps.compute(new Map<string, number>(), "tea", (_, n) => (n ?? 0) + 1) // => 1
   */
  static compute<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: NoInfer<K>,
    remapper: BiFunctionLike<NoInfer<K>, NoInfer<V> | null, NoInfer<V>>,
  ): V;
  /** The same, for a `remapper` that can give null. */
  static compute<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: NoInfer<K>,
    remapper: BiFunctionLike<NoInfer<K>, NoInfer<V> | null, NoInfer<V> | Absent>,
  ): V | null;
  static compute<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: K,
    remapper: BiFunctionLike<K, V | null, V | Absent>,
  ): V | null {
    const earlier = valueToChange(map, key);
    const apply = lambdaOf(BiFunction, remapper);
    return update(map, key, apply, key, earlier);
  }

  /**
   * Stores and returns `value` or, if `key` has a value, what `merger` makes of the two. Null removes the key.
   *
   * @throws NullPointerException if `value` is null.
   * @example
   * const counts = new Map<string, number>();
   * for (const word of ["a", "b", "b"]) Maps.merge(counts, word, 1, Integer.sum);
   * counts // => Map(2) { 'a' => 1, 'b' => 2 }
   */
  static merge<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: NoInfer<K>,
    value: NoInfer<V>,
    merger: BiFunctionLike<NoInfer<V>, NoInfer<V>, NoInfer<V>>,
  ): V;
  /** The same, for a `merger` that can give null. */
  static merge<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: NoInfer<K>,
    value: NoInfer<V>,
    merger: BiFunctionLike<NoInfer<V>, NoInfer<V>, NoInfer<V> | Absent>,
  ): V | null;
  static merge<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: K,
    value: V,
    merger: BiFunctionLike<V, V, V | Absent>,
  ): V | null {
    const earlier = valueToChange(map, key);
    const apply = lambdaOf(BiFunction, merger);
    Objects.requireNonNull(value, "The value to merge cannot be null");
    return earlier === null ? keep(map, key, value) : update(map, key, apply, earlier, value);
  }

  /**
   * Replaces each value with what `mapper` gives for its key and itself.
   *
   * @example
   * const stock = new Map([["tea", 3]]);
   * Maps.replaceAll(stock, (key, n) => n + key.length);
   * stock // => Map(1) { 'tea' => 6 }
   */
  static replaceAll<K, V>(
    this: void,
    map: With<K, V, "set" | "entries">,
    mapper: BiFunctionLike<NoInfer<K>, NoInfer<V>, NoInfer<V>>,
  ): void {
    requireModifiable(requireMap(map, "a Map", ["set", "entries"]));
    const apply = lambdaOf(BiFunction, mapper);
    const check = watchSize(map);
    // A `set` may move its key to the end, or evict another, so the entries are taken first.
    for (const [key, first] of [...map.entries()]) {
      // `mapper` may have changed this value since.
      const isLive = hasMethod(map, "has") && hasMethod(map, "get") && map.has(key);
      const replacement = apply(key, isLive ? (map.get(key) as V) : first);
      check();
      map.set(key, replacement);
    }
  }

  /**
   * Gives each key and its value to `action`, in that order. JavaScript's own `forEach` gives the value first.
   *
   * @example Maps.forEach(new Map([["tea", 3]]), (key, n) => console.log(key, n)); // => tea 3
   */
  static forEach<K, V>(
    this: void,
    map: ReadonlyWith<K, V, "entries">,
    action: BiConsumerLike<NoInfer<K>, NoInfer<V>>,
  ): void {
    requireMap(map, "a Map", ["entries"]);
    const accept = lambdaOf(BiConsumer, action);
    const check = watchSize(map);
    for (const [key, value] of map.entries()) {
      accept(key, value);
      check();
    }
  }

  /**
   * Gives `value` to `key`, and returns the value that it had, or null. JavaScript's own `set` returns the map.
   *
   * @example Maps.put(new Map([["tea", 3]]), "tea", 4) // => 3
   */
  static put<K, V>(this: void, map: With<K, V, "get" | "set">, key: NoInfer<K>, value: NoInfer<V>): V | null {
    const earlier = valueToChange(map, key, TO_ADD);
    store(map, key, value);
    return earlier;
  }

  /**
   * Returns the value of `key`. If it has none, or null, gives it `value` and returns null.
   *
   * @example
   * const stock = new Map<string, number>();
   * [Maps.putIfAbsent(stock, "tea", 3), Maps.putIfAbsent(stock, "tea", 4)] // => [ null, 3 ]
   */
  static putIfAbsent<K, V>(
    this: void,
    map: With<K, V, "get" | "set">,
    key: NoInfer<K>,
    value: NoInfer<V>,
  ): V | null {
    const earlier = valueToChange(map, key, TO_ADD);
    if (earlier === null) store(map, key, value);
    return earlier;
  }

  /**
   * Puts each entry of `other` into `map`.
   *
   * @example
   * const stock = new Map([["tea", 3]]);
   * Maps.putAll(stock, new Map([["tea", 4], ["jam", 1]]));
   * stock // => Map(2) { 'tea' => 4, 'jam' => 1 }
   */
  static putAll<K, V>(
    this: void,
    map: With<K, V, "get" | "set">,
    other: ReadonlyWith<NoInfer<K>, NoInfer<V>, "entries">,
  ): void {
    requireModifiable(requireMap(map, "a Map", TO_ADD));
    for (const [key, value] of [...requireMap(other, "a Map", ["entries"]).entries()]) store(map, key, value);
  }

  /**
   * Removes `key`, and returns the value that it had, or null. JavaScript's own `delete` returns a boolean.
   *
   * @example Maps.remove(new Map([["tea", 3]]), "tea") // => 3
   */
  static remove<K, V>(this: void, map: With<K, V, "get" | "delete">, key: NoInfer<K>): V | null;
  /**
   * Removes `key` if its value is equal to `value`, and tells whether it did.
   *
   * @example Maps.remove(new Map([["tea", 3]]), "tea", 4) // => false
   */
  static remove<K, V>(
    this: void,
    map: With<K, V, "get" | "delete">,
    key: NoInfer<K>,
    value: NoInfer<V>,
  ): boolean;
  static remove<K, V>(
    this: void,
    map: With<K, V, "get" | "delete">,
    key: K,
    ...value: [] | [V]
  ): V | null | boolean {
    requireModifiable(requireMap(map, "a Map", ["get", "delete"]));
    const earlier = valueOr(map, key, ABSENT);
    const isRemoved = earlier !== ABSENT && (value.length === 0 || areEqual(earlier, value[0]));
    if (isRemoved) callWithoutTable(map, "delete", key);
    return value.length > 0 ? isRemoved : earlier === ABSENT ? null : (earlier ?? null);
  }

  /**
   * Returns the value of `key`, even if that is null, or `defaultValue` if the map lacks the key.
   *
   * @example Maps.getOrDefault(new Map([["tea", 3]]), "jam", 0) // => 0
   */
  static getOrDefault<K, V>(
    this: void,
    map: ReadonlyWith<K, V, "get">,
    key: NoInfer<K>,
    defaultValue: NoInfer<V>,
  ): V;
  /** The same, for a `defaultValue` that can be null. */
  static getOrDefault<K, V>(
    this: void,
    map: ReadonlyWith<K, V, "get">,
    key: NoInfer<K>,
    defaultValue: NoInfer<V> | null,
  ): V | null;
  static getOrDefault<K, V>(
    this: void,
    map: ReadonlyWith<K, V, "get">,
    key: K,
    defaultValue: V | null,
  ): V | null {
    return valueOr(requireMap(map, "a Map", ["get"]), key, defaultValue);
  }

  /**
   * Tells whether a value is equal to `value`. It takes linear time.
   *
   * @example Maps.containsValue(new Map([["at", [1, 2]]]), [1, 2]) // => true
   */
  static containsValue<K, V>(this: void, map: ReadonlyWith<K, V, "entries">, value: NoInfer<V>): boolean {
    for (const [, other] of requireMap(map, "a Map", ["entries"]).entries()) {
      if (areEqual(value, other)) return true;
    }
    return false;
  }
}

const ABSENT = Symbol("absent");

/** Returns the value of `key`, or `fallback` if `map` lacks the key. It leaves a plain map as it is. */
function valueOr<K, V, F>(map: ReadonlyWith<K, V, "get">, key: K, fallback: F): V | F {
  const value = callWithoutTable(map, "get", key) as V;
  return value !== undefined || (hasMethod(map, "has") && callWithoutTable(map, "has", key))
    ? value
    : fallback;
}

const TO_ADD = ["get", "set"];
const TO_CHANGE = ["get", "set", "delete"];

/** Checks that `map` can be changed, and returns the value of `key` in it. */
function valueToChange<K, V>(map: With<K, V, "get">, key: K, methods = TO_CHANGE): NonNullable<V> | null {
  requireModifiable(requireMap(map, "a Map", methods));
  return lookUp(map, key) ?? null;
}

/** Stores what `apply` makes of `first` and `second` under `key`, or removes the key if that is null. */
function update<K, V, A, B>(
  map: With<K, V, "get" | "set" | "delete"> & { size?: unknown },
  key: K,
  apply: (first: A, second: B) => V | Absent,
  first: A,
  second: B,
): NonNullable<V> | null {
  const { size } = map;
  const value = apply(first, second) ?? null;
  if (map.size !== size) throw modified();
  if (value !== null) return keep(map, key, value);
  remove(map, key);
  return null;
}

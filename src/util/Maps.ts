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

/**
 * A map that has the methods `M`. `K` and `V` are inferred from the map alone, and not from the other
 * arguments.
 */
type With<K, V, M extends keyof MapLike<K, V>> = Map<K, V> | Pick<MapLike<K, V>, M>;

/** Like `With`, for a map that is only read. */
type ReadonlyWith<K, V, M extends keyof MapLike<K, V>> = ReadonlyMap<K, V> | With<K, V, M>;

type Absent = null | undefined;

/**
 * Twelve methods of Java's `Map`, as static methods that take any map first. For example, Java's
 * `map.merge(k, v, f)` is `Maps.merge(map, k, v, f)`. For Java's `get`, `containsKey`, `size` and `keySet`,
 * use JavaScript's `get`, `has`, `size` and `keys`.
 *
 * Keys are compared with `Objects.equals`, or with the comparator in a `TreeMap`. If a method that can add a
 * key gives a native `Map` a key with structural equality, such as an array or a record, the map's own
 * methods also compare with `equals` from then on. Until then, a native `Map` is searched linearly for an
 * equal key.
 *
 * A missing value is returned as null. A lambda that adds or removes a key causes
 * ConcurrentModificationException.
 */
export class Maps {
  private constructor() {}

  /**
   * Returns the value for `key`. If there is none, it calls `mapper` with the key, and stores and returns the
   * result. Unlike in Java, `mapper` may use the map.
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
  /**
   * Returns the value for `key`. If there is none, it calls `mapper` with the key, and stores and returns the
   * result. If `mapper` returns null, nothing is stored.
   */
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
   * If `key` has a value, calls `remapper` with the key and that value, and stores and returns the result. If
   * `remapper` returns null, the key is removed. If the key has no value, it returns null.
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
   * Calls `remapper` with `key` and its value, and stores and returns the result. The value that is passed is
   * null if the key has none.
   *
   * @example Maps.compute(new Map<string, number>(), "tea", (_, n) => (n ?? 0) + 1) // => 1
   */
  static compute<K, V>(
    this: void,
    map: With<K, V, "get" | "set" | "delete">,
    key: NoInfer<K>,
    remapper: BiFunctionLike<NoInfer<K>, NoInfer<V> | null, NoInfer<V>>,
  ): V;
  /**
   * Calls `remapper` with `key` and its value, and stores and returns the result. If `remapper` returns null,
   * the key is removed.
   */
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
   * If `key` has no value, stores `value`. Otherwise it calls `merger` with the current value and `value`,
   * and stores the result. It returns the new value.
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
  /**
   * If `key` has no value, stores `value`. Otherwise it stores the result of `merger`, and returns the new
   * value. If `merger` returns null, the key is removed.
   */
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
   * Replaces each value with the result of calling `mapper` with the key and the value.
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
   * Calls `action` with each key and its value, in that order. JavaScript's own `forEach` passes the value
   * first.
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
   * Sets the value for `key`, and returns the previous value, or null if there was none. JavaScript's own
   * `set` returns the map instead.
   *
   * @example Maps.put(new Map([["tea", 3]]), "tea", 4) // => 3
   */
  static put<K, V>(this: void, map: With<K, V, "get" | "set">, key: NoInfer<K>, value: NoInfer<V>): V | null {
    const earlier = valueToChange(map, key, TO_ADD);
    store(map, key, value);
    return earlier;
  }

  /**
   * If `key` has no value or its value is null, stores `value` and returns null. Otherwise it returns the
   * current value.
   *
   * @example
   * const stock = new Map<string, number>();
   * Maps.putIfAbsent(stock, "tea", 3) // => null
   * Maps.putIfAbsent(stock, "tea", 4) // => 3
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
   * Copies each entry of `other` into `map`.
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
   * Removes `key`, and returns its value, or null if it had none. JavaScript's own `delete` returns a boolean
   * instead.
   *
   * @example Maps.remove(new Map([["tea", 3]]), "tea") // => 3
   */
  static remove<K, V>(this: void, map: With<K, V, "get" | "delete">, key: NoInfer<K>): V | null;
  /**
   * Removes `key` if its value is equal to `value`, and returns whether the key was removed.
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
   * Returns the value for `key`, even if that value is null. If the map does not contain the key, it returns
   * `defaultValue`.
   *
   * @example Maps.getOrDefault(new Map([["tea", 3]]), "jam", 0) // => 0
   */
  static getOrDefault<K, V>(
    this: void,
    map: ReadonlyWith<K, V, "get">,
    key: NoInfer<K>,
    defaultValue: NoInfer<V>,
  ): V;
  /**
   * Returns the value for `key`. If the map does not contain the key, it returns `defaultValue`, which may be
   * null.
   */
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
   * Returns whether the map contains a value that is equal to `value`. It takes linear time.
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

/**
 * Returns the value for `key`, or `fallback` if `map` lacks the key. It gives a native map no hidden methods.
 */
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

/** Stores `apply(first, second)` under `key`, or removes the key if that result is null. */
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

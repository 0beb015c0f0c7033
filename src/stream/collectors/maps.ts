/** Collectors into a map with one value for each key. */
import { lambdaOf } from "../../core/adapters.js";
import type { Mapper } from "../../core/types/mappers.js";
import type { Uncallable } from "../../core/types/overloads.js";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.js";
import { Function, type FunctionLike } from "../../function/Function.js";
import { Supplier, type SupplierLike } from "../../function/Supplier.js";
import { lookUp, remove, store } from "../../internal/keyed/access.js";
import { byEquals, newMap } from "../../internal/keyed/methods.js";
import { stringOf } from "../../internal/values/text.js";
import { IllegalStateException } from "../../lang/exceptions.js";
import type { HashMap } from "../../util/HashMap.js";
import { type MapLike, requireMap } from "../../util/internal/mapLike.js";
import { unmodifiable } from "../../util/internal/unmodifiable.js";
import { Objects } from "../../util/Objects.js";
import type { TreeMap } from "../../util/TreeMap.js";
import type { Collector } from "../Collector.js";
import { collectingAndThen } from "./adapting.js";
import { collectorOf, CONCURRENT, IDENTITY_FINISH, itself, UNORDERED } from "./recipe.js";

/** The signatures of `toMap` and `toConcurrentMap`. */
type ToMap = {
  /**
   * Collects into a `Map`, using the functions `key` and `value` to create an entry from each element. Keys
   * are compared with `Objects.equals`, and keep their insertion order. A duplicate key throws
   * IllegalStateException, and a null value throws NullPointerException.
   *
   * @example Stream.of("fig").collect(Collectors.toMap((s) => s, (s) => s.length)) // => Map(1) { 'fig' => 3 }
   * @example
   * Stream.of("fig", "jam").collect(Collectors.toMap((s) => s.length, (s) => s)) // throws IllegalStateException
   */
  <T, K, U>(key: Mapper<T, K>, value: Mapper<NoInfer<T>, U>): Collector<T, unknown, Map<K, U>>;
  /**
   * Collects into a `Map`, using the functions `key` and `value` to create an entry from each element. For a
   * duplicate key, `merge` combines the old value with the new one. If `merge` returns null, the key is
   * removed.
   *
   * @example
   * const { toMap } = Collectors;
   * Stream.of("fig", "jam").collect(toMap((s) => s.length, (s) => s, (_, last) => last)) // => Map(1) { 3 => 'jam' }
   */
  <T, K, U>(
    key: Mapper<T, K>,
    value: Mapper<NoInfer<T>, U>,
    merge: BinaryOperatorLike<U>,
  ): Collector<T, unknown, Map<K, U>>;
  /**
   * Collects into the map that `factory` creates, such as a `TreeMap` or a map from another library. For a
   * duplicate key, `merge` combines the old value with the new one.
   */
  <T, K, U, M extends MapLike<K, U> | BareMap<K>>(
    key: Mapper<T, K>,
    value: Mapper<NoInfer<T>, U>,
    merge: BinaryOperatorLike<U>,
    factory: SupplierLike<M>,
  ): Collector<T, unknown, WithEntries<M, K, U>>;
  /**
   * Collects into a `Map`. A duplicate key throws IllegalStateException, unless you pass `merge` to combine
   * the values. This overload accepts `Entry.getKey` and `Entry.getValue`.
   */
  <T, K, U>(
    key: (element: T) => K,
    value: (element: T) => U,
    merge?: BinaryOperatorLike<U>,
  ): Collector<T, unknown, Map<K, U>>;
  /** @hidden See `Deferred`. */
  <T>(this: never, ...none: Uncallable): () => T;
  /**
   * Collects into the map that `factory` creates. For a duplicate key, `merge` combines the values. This
   * overload accepts `Entry.getKey` and `Entry.getValue`.
   */
  <T, K, U, M extends MapLike<K, U> | BareMap<K>>(
    key: (element: T) => K,
    value: (element: T) => U,
    merge: BinaryOperatorLike<U>,
    factory: SupplierLike<M>,
  ): Collector<T, unknown, WithEntries<M, K, U>>;
};

/**
 * Matches `new HashMap()` and `new TreeMap()` without type arguments. They infer `unknown`, whereas
 * `new Map()` infers `any`, so `MapLike<K, V>` alone would reject them. In `new TreeMap(comparator)`, the key
 * type comes from the comparator, which must accept a `K`.
 */
export type BareMap<K> =
  | { readonly "~byEquals": true; set: (key: unknown, value: unknown) => unknown }
  | { floorKey(key: K): unknown; set: (key: never, value: unknown) => unknown };

/**
 * The map type `M`, with `K` and `V` filled in if it is a `new Map()`, `new HashMap()` or `new TreeMap()`
 * without type arguments.
 */
export type WithEntries<M, K, V> =
  M extends TreeMap<infer Key, infer Value>
    ? [unknown, TreeMap<Key, Value>] extends [Value, M]
      ? TreeMap<K, V>
      : M
    : M extends Map<infer Key, infer Value>
      ? unknown extends Key & Value
        ? Map<K, V> extends M
          ? Map<K, V>
          : HashMap<K, V> extends M
            ? HashMap<K, V>
            : M
        : M
      : M;

type Entries = Map<unknown, unknown>;

type ToMapArguments = [
  key: FunctionLike<unknown, unknown>,
  value: FunctionLike<unknown, unknown>,
  merge?: BinaryOperatorLike<unknown>,
  factory?: SupplierLike<Entries>,
];

/** Collects the elements into a `Map`, with one value for each key. */
export const toMap = ((...args: ToMapArguments) => mapCollector(args, false)) as ToMap;

/**
 * Collects the elements into a `Map`, as `toMap` does, except that a null key throws NullPointerException.
 * Unlike Java's concurrent map, the result accepts null values that are added later.
 */
export const toConcurrentMap = ((...args: ToMapArguments) => mapCollector(args, true)) as ToMap;

/**
 * Collects into an unmodifiable `Map`. A duplicate key throws IllegalStateException, and a null key or value
 * throws NullPointerException.
 *
 * @example
 * const lengths = Stream.of("fig").collect(Collectors.toUnmodifiableMap((s) => s, (s) => s.length));
 * (lengths as Map<string, number>).set("plum", 4) // throws UnsupportedOperationException
 */
export function toUnmodifiableMap<T, K, U>(
  key: Mapper<T, K>,
  value: Mapper<NoInfer<T>, U>,
): Collector<T, unknown, ReadonlyMap<K, U>>;
/**
 * Collects into an unmodifiable `Map`. For a duplicate key, `merge` combines the old value with the new one.
 */
export function toUnmodifiableMap<T, K, U>(
  key: Mapper<T, K>,
  value: Mapper<NoInfer<T>, U>,
  merge: BinaryOperatorLike<U>,
): Collector<T, unknown, ReadonlyMap<K, U>>;
/** @hidden See `Deferred`. */
export function toUnmodifiableMap<T>(...none: Uncallable): () => T;
/**
 * Collects into an unmodifiable `Map`. A duplicate key throws IllegalStateException, unless you pass `merge`
 * to combine the values. This overload accepts `Entry.getKey` and `Entry.getValue`.
 */
export function toUnmodifiableMap<T, K, U>(
  key: (element: T) => K,
  value: (element: T) => U,
  merge?: BinaryOperatorLike<U>,
): Collector<T, unknown, ReadonlyMap<K, U>>;
export function toUnmodifiableMap(...args: ToMapArguments): unknown {
  return collectingAndThen(mapCollector(args, false), (map) => {
    for (const key of map.keys()) requireKey(key);
    return unmodifiable(map);
  });
}

function mapCollector(args: ToMapArguments, isConcurrent: boolean): Collector<unknown, unknown, Entries> {
  const keyOf = lambdaOf(Function, args[0]);
  const valueOf = lambdaOf(Function, args[1]);
  const merge = args.length > 2 ? lambdaOf(BinaryOperator, args[2]!) : undefined;

  const put = (map: Entries, key: unknown, value: unknown): void => {
    Objects.requireNonNull(value, "A collected map cannot have a null value");
    if (isConcurrent) requireKey(key);
    const earlier = lookUp(map, key);
    if (earlier != null && merge === undefined) {
      throw new IllegalStateException(
        `Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(earlier)} and ${stringOf(value)})`,
      );
    }
    const merged = earlier == null ? value : merge?.(earlier, value);
    if (merged == null) remove(map, key);
    else store(map, key, merged);
  };

  return collectorOf({
    supply: args.length > 3 ? mapSupplier(args[3]!) : newMap,
    accumulate: (map, element) => put(map, keyOf(element), valueOf(element)),
    combine: (left, right) => {
      for (const [key, value] of right.entries()) put(left, key, value);
      return left;
    },
    finish: itself,
    traits: isConcurrent ? CONCURRENT | UNORDERED | IDENTITY_FINISH : IDENTITY_FINISH,
  });
}

/** @internal */
export function requireKey(key: unknown): unknown {
  return Objects.requireNonNull(key, "An element cannot be mapped to a null key");
}

/** @internal Validates a user's map factory now, and validates each map when the factory creates it. */
export function mapSupplier(factory: SupplierLike<Entries>): () => Entries {
  const get = lambdaOf(Supplier, factory);
  return () => byEquals(requireMap(get(), "the factory to return a Map"));
}

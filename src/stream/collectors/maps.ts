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
   * A repeated key throws IllegalStateException, and a null value NullPointerException. The keys go by `equals`, in
   * the order in which they came.
   *
   * @example
   * Stream.of("fig", "jam").collect(Collectors.toMap((s) => s.length, (s) => s)) // throws IllegalStateException
   */
  <T, K, U>(key: Mapper<T, K>, value: Mapper<NoInfer<T>, U>): Collector<T, unknown, Map<K, U>>;
  /**
   * `merge` settles a repeated key. If it gives null, the key is removed.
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
  /** The entries go into the map that `factory` makes, which may be another library's. */
  <T, K, U, M extends MapLike<K, U> | BareMap<K>>(
    key: Mapper<T, K>,
    value: Mapper<NoInfer<T>, U>,
    merge: BinaryOperatorLike<U>,
    factory: SupplierLike<M>,
  ): Collector<T, unknown, WithEntries<M, K, U>>;
  /** The first two forms, for `Entry.getKey` and `Entry.getValue`. */
  <T, K, U>(
    key: (element: T) => K,
    value: (element: T) => U,
    merge?: BinaryOperatorLike<U>,
  ): Collector<T, unknown, Map<K, U>>;
  /** @hidden See `Deferred`. */
  <T>(this: never, ...none: Uncallable): () => T;
  /** The third form, for `Entry.getKey` and `Entry.getValue`. */
  <T, K, U, M extends MapLike<K, U> | BareMap<K>>(
    key: (element: T) => K,
    value: (element: T) => U,
    merge: BinaryOperatorLike<U>,
    factory: SupplierLike<M>,
  ): Collector<T, unknown, WithEntries<M, K, U>>;
};

/**
 * A `new HashMap()` or `new TreeMap()` with no type arguments, which has `unknown` where a `new Map()` has `any`. In
 * `new TreeMap(comparator)` the keys have the comparator's type, which must take a `K`.
 */
export type BareMap<K> =
  | { readonly "~byEquals": true; set: (key: unknown, value: unknown) => unknown }
  | { floorKey(key: K): unknown; set: (key: never, value: unknown) => unknown };

/** The map `M` with its types filled in, where it is a bare `new Map()`, `new HashMap()` or `new TreeMap()`. */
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

/** Collects into a `Map`, with a key and a value from each element. */
export const toMap = ((...args: ToMapArguments) => mapCollector(args, false)) as ToMap;

/** The same as `toMap`, but a null key throws NullPointerException. Unlike Java's, the map accepts a null value later. */
export const toConcurrentMap = ((...args: ToMapArguments) => mapCollector(args, true)) as ToMap;

/**
 * Collects into a `Map` that refuses changes. A repeated key throws, and so does a null key or value.
 *
 * @example
 * const lengths = Stream.of("fig").collect(Collectors.toUnmodifiableMap((s) => s, (s) => s.length));
 * (lengths as Map<string, number>).set("plum", 4) // throws UnsupportedOperationException
 */
export function toUnmodifiableMap<T, K, U>(
  key: Mapper<T, K>,
  value: Mapper<NoInfer<T>, U>,
): Collector<T, unknown, ReadonlyMap<K, U>>;
/** Collects into a `Map` that refuses changes. `merge` settles a repeated key. */
export function toUnmodifiableMap<T, K, U>(
  key: Mapper<T, K>,
  value: Mapper<NoInfer<T>, U>,
  merge: BinaryOperatorLike<U>,
): Collector<T, unknown, ReadonlyMap<K, U>>;
/** @hidden See `Deferred`. */
export function toUnmodifiableMap<T>(...none: Uncallable): () => T;
/** Both forms, for `Entry.getKey` and `Entry.getValue`. */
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

/** @internal Checks a user's map factory now, and what it makes later. */
export function mapSupplier(factory: SupplierLike<Entries>): () => Entries {
  const get = lambdaOf(Supplier, factory);
  return () => byEquals(requireMap(get(), "the factory to return a Map"));
}

/** Collectors into a map with a group of elements for each key. */
import { lambdaOf } from "../../core/adapters.js";
import type { Mapper } from "../../core/types/mappers.js";
import type { Uncallable } from "../../core/types/overloads.js";
import { Function, type FunctionLike } from "../../function/Function.js";
import { Predicate, type PredicateLike } from "../../function/Predicate.js";
import type { SupplierLike } from "../../function/Supplier.js";
import { isSmallIndex, lookUp, store } from "../../internal/keyed/access.js";
import { newMap } from "../../internal/keyed/methods.js";
import { keep, type MapLike } from "../../util/internal/mapLike.js";
import type { Collector } from "../Collector.js";
import type { Accept } from "../pipeline/Sink.js";
import { TO_LIST } from "./containers.js";
import { type BareMap, mapSupplier, requireKey, type WithEntries } from "./maps.js";
import {
  collectorOf,
  CONCURRENT,
  IDENTITY_FINISH,
  itself,
  type Recipe,
  recipeOf,
  recipeOfPossiblyEmpty,
  UNORDERED,
} from "./recipe.js";

/** The signatures of `groupingBy` and `groupingByConcurrent`. */
type GroupingBy = {
  /**
   * Groups the elements into a `Map` of arrays, by the key that `classifier` returns. Keys are compared with
   * `Objects.equals`, and keep their insertion order. For a compound key, return an array or a
   * `recordOf({ … })`. An object literal is compared by reference, so every element would get its own group.
   *
   * @example
   * const groups = Stream.of("fig", "fir", "plum").collect(Collectors.groupingBy((s) => [s[0], s.length]));
   * groups.get(["f", 3]) // => [ 'fig', 'fir' ]
   */
  <T, K>(classifier: Mapper<T, K>): Collector<T, unknown, Map<K, T[]>>;
  /**
   * Groups the elements by the key that `classifier` returns, and collects each group with `downstream`.
   *
   * @example
   * const { counting, groupingBy } = Collectors;
   * Stream.of("fig", "plum", "jam").collect(groupingBy((s) => s.length, counting())) // => Map(2) { 3 => 2, 4 => 1 }
   */
  <T, K, A, D>(classifier: Mapper<T, K>, downstream: Collector<T, A, D>): Collector<T, unknown, Map<K, D>>;
  /**
   * Groups the elements by the key that `classifier` returns, and collects each group with `downstream`. The
   * result is the map that `factory` creates, such as a `TreeMap` or a map from another library.
   */
  <T, K, D, A, M extends MapLike<K, D> | BareMap<K>>(
    classifier: Mapper<T, K>,
    factory: SupplierLike<M>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, WithEntries<M, K, D>>;
  /**
   * Groups the elements by the key that `classifier` returns. Each group is an array, unless you pass the
   * collector `downstream`. This overload accepts `Entry.getKey` and `Entry.getValue`.
   */
  <T, K, A, D = T[]>(
    classifier: (element: T) => K,
    downstream?: Collector<T, A, D>,
  ): Collector<T, unknown, Map<K, NoInfer<D>>>;
  /** @hidden See `Deferred`. */
  <T>(this: never, ...none: Uncallable): () => T;
  /**
   * Groups the elements into the map that `factory` creates, and collects each group with `downstream`. This
   * overload accepts `Entry.getKey` and `Entry.getValue`.
   */
  <T, K, D, A, M extends MapLike<K, D> | BareMap<K>>(
    classifier: (element: T) => K,
    factory: SupplierLike<M>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, WithEntries<M, K, D>>;
};

type Groups = Map<unknown, unknown>;
type GroupCollector = Collector<unknown, unknown, unknown>;
type GroupingArguments = [
  classifier: FunctionLike<unknown, unknown>,
  ...([] | [GroupCollector] | [SupplierLike<Groups>, GroupCollector]),
];

/** Groups the elements into a `Map`, with one group for each key. A null key throws NullPointerException. */
export const groupingBy = ((...args: GroupingArguments) => classifying(args, 0)) as GroupingBy;

/**
 * Groups the elements into a `Map`. In this library it runs sequentially, and gives the same result as
 * `groupingBy`.
 */
export const groupingByConcurrent = ((...args: GroupingArguments) =>
  classifying(args, CONCURRENT | UNORDERED)) as GroupingBy;

/** A group is an array unless a collector says otherwise. */
const INTO_ARRAY = TO_LIST as Recipe<unknown, unknown, unknown>;

function classifying(args: GroupingArguments, traits: number): Collector<unknown, unknown, Groups> {
  const keyOf = lambdaOf(Function, args[0]);
  const isOwnMap = args.length !== 3;
  const supplyMap = isOwnMap ? newMap : mapSupplier(args[1]);
  const group = args.length === 1 ? INTO_ARRAY : recipeOf(args.length === 2 ? args[1] : args[2]);
  const { supply, accumulate, combine, finish } = group;

  const containerFor = (groups: Groups, key: unknown): unknown =>
    lookUp(groups, requireKey(key)) ?? keep(groups, key, supply());

  // A user's map may do anything with its keys, so only the library's own gets these shortcuts.
  const filler = (groups: Groups): Accept => {
    const byIndex: unknown[] = [];
    return (element) => {
      const key = keyOf(element);
      let container;
      if (typeof key === "string") {
        container = groups.get(key);
        if (container == null) groups.set(key, (container = supply()));
      } else {
        container = isSmallIndex(key)
          ? (byIndex[key] ??= containerFor(groups, key))
          : containerFor(groups, key);
      }
      accumulate(container, element);
      return true;
    };
  };

  const finishEach = (groups: Groups): Groups => {
    if (isOwnMap) groups.forEach((container, key) => groups.set(key, finish(container)));
    else for (const [key, container] of [...groups.entries()]) groups.set(key, finish(container));
    return groups;
  };

  return collectorOf({
    supply: supplyMap,
    accumulate: (groups, element) => accumulate(containerFor(groups, keyOf(element)), element),
    filler: isOwnMap ? filler : undefined,
    combine: (left, right) => {
      for (const [key, container] of right.entries()) {
        const earlier = lookUp(left, key);
        store(left, key, earlier == null ? container : combine(earlier, container));
      }
      return left;
    },
    finish: group.traits & IDENTITY_FINISH ? itself : finishEach,
    traits: traits | (group.traits & IDENTITY_FINISH),
  });
}

/**
 * Splits the elements into two arrays: those that match `predicate` under the key `true`, and the others
 * under `false`. The map always has both keys. Unlike in Java, it can be modified.
 *
 * @example
 * Stream.of(1, 2).collect(Collectors.partitioningBy((n) => n > 0)) // => Map(2) { false => [], true => [ 1, 2 ] }
 */
export function partitioningBy<T>(predicate: PredicateLike<T>): Collector<T, unknown, Map<boolean, T[]>>;
/**
 * Splits the elements by `predicate` under the keys `true` and `false`, and collects each part with
 * `downstream`.
 */
export function partitioningBy<T, D, A>(
  predicate: PredicateLike<T>,
  downstream: Collector<T, A, D>,
): Collector<T, unknown, Map<boolean, D>>;
/** @hidden See `Deferred`. */
export function partitioningBy<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function partitioningBy<T, D, A, This = unknown>(
  this: This,
  predicate: PredicateLike<T>,
  downstream: Collector<T, A, D>,
  ...none: Uncallable<This>
): Collector<T, unknown, Map<boolean, D>>;
export function partitioningBy(predicate: PredicateLike<unknown>, ...downstream: GroupCollector[]): unknown {
  const test = lambdaOf(Predicate, predicate);
  const { supply, accumulate, combine, finish, traits } =
    downstream.length === 0 ? INTO_ARRAY : recipeOfPossiblyEmpty(downstream[0]);
  return collectorOf({
    supply: () => partition(() => supply()),
    accumulate: (parts, element) => accumulate(parts.get(Boolean(test(element))), element),
    filler: (parts) => {
      const failed = parts.get(false);
      const passed = parts.get(true);
      return (element) => {
        accumulate(test(element) ? passed : failed, element);
        return true;
      };
    },
    combine: (left, right) => partition((key) => combine(left.get(key), right.get(key))),
    finish: traits & IDENTITY_FINISH ? itself : (parts) => partition((key) => finish(parts.get(key))),
    traits: traits & IDENTITY_FINISH,
  });
}

/** Java creates the value for `true` first, although its map lists the key `false` first. */
function partition(make: (key: boolean) => unknown): Groups {
  const passed = make(true);
  return new Map<boolean, unknown>().set(false, make(false)).set(true, passed);
}

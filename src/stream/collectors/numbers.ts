/** Collectors of sums, means and statistics. */
import { lambdaOf } from "../../core/adapters.js";
import type { Like } from "../../core/types/like.js";
import type { Uncallable } from "../../core/types/overloads.js";
import { ToDoubleFunction, type ToDoubleFunctionLike } from "../../function/ToDoubleFunction.js";
import { ToIntFunction, type ToIntFunctionLike } from "../../function/ToIntFunction.js";
import { ToLongFunction, type ToLongFunctionLike } from "../../function/ToLongFunction.js";
import { Integer } from "../../lang/Integer.js";
import { Long } from "../../lang/Long.js";
import { DoubleSummaryStatistics } from "../../util/DoubleSummaryStatistics.js";
import { IntSummaryStatistics } from "../../util/IntSummaryStatistics.js";
import { LongSummaryStatistics } from "../../util/LongSummaryStatistics.js";
import type { Collector } from "../Collector.js";
import { collectorOf, IDENTITY_FINISH, itself } from "./recipe.js";
import { folding } from "./reducing.js";

/**
 * The signatures of a collector that extracts a number of type `N` from each element, and returns an `R`. `M`
 * is the name of the mapper's functional method.
 */
type Summary<M extends string, N, R> = {
  /** Returns a collector that calls `mapper` to get a number from each element. */
  <T>(mapper: Like<M, (element: T) => N>): Collector<T, unknown, R>;
  /** @hidden See `Deferred`. */
  <T>(this: never, ...none: Uncallable): () => T;
  /**
   * Returns a collector that calls `mapper` to get a number from each element. This overload accepts
   * `Entry.getKey` and `Entry.getValue`.
   */
  <T>(mapper: (element: T) => N): Collector<T, unknown, R>;
};

/**
 * Sums the `int` results of `mapper`, each truncated to an integer. As in Java, the sum wraps around at 32
 * bits.
 *
 * @example
 * Stream.of("fig", "plum").collect(Collectors.summingInt((s) => s.length)) // => 7
 * Stream.of(Integer.MAX_VALUE, 1).collect(Collectors.summingInt((n) => n)) // => -2147483648
 */
export const summingInt = ((mapper: ToIntFunctionLike<unknown>) =>
  folding(0, lambdaOf(ToIntFunction, mapper), Integer.sum)) as Summary<"applyAsInt", number, number>;

/**
 * Sums the `long` results of `mapper`, which are bigints. As in Java, the sum wraps around at 64 bits.
 *
 * @example Stream.of(Integer.MAX_VALUE, 1).collect(Collectors.summingLong((n) => BigInt(n))) // => 2147483648n
 */
export const summingLong = ((mapper: ToLongFunctionLike<unknown>) =>
  folding(0n, lambdaOf(ToLongFunction, mapper), Long.sum)) as Summary<"applyAsLong", bigint, bigint>;

/**
 * Sums the `double` results of `mapper`. Like Java, it uses compensated summation to reduce rounding errors.
 *
 * @example Stream.generate(() => 0.1).limit(10).collect(Collectors.summingDouble((n) => n)) // => 1
 */
export const summingDouble = ((mapper: ToDoubleFunctionLike<unknown>) =>
  summarizing(DoubleSummaryStatistics, lambdaOf(ToDoubleFunction, mapper), sumOf)) as Summary<
  "applyAsDouble",
  number,
  number
>;

/**
 * Computes the average of the `int` results of `mapper`. The average is 0 if there are no elements.
 *
 * @example Stream.empty<string>().collect(Collectors.averagingInt((s) => s.length)) // => 0
 */
export const averagingInt = ((mapper: ToIntFunctionLike<unknown>) =>
  summarizing(IntSummaryStatistics, lambdaOf(ToIntFunction, mapper), meanOf)) as Summary<
  "applyAsInt",
  number,
  number
>;

/** Computes the average of the `long` results of `mapper`. The average is 0 if there are no elements. */
export const averagingLong = ((mapper: ToLongFunctionLike<unknown>) =>
  summarizing(LongSummaryStatistics, lambdaOf(ToLongFunction, mapper), meanOf)) as Summary<
  "applyAsLong",
  bigint,
  number
>;

/** Computes the average of the `double` results of `mapper`. The average is 0 if there are no elements. */
export const averagingDouble = ((mapper: ToDoubleFunctionLike<unknown>) =>
  summarizing(DoubleSummaryStatistics, lambdaOf(ToDoubleFunction, mapper), meanOf)) as Summary<
  "applyAsDouble",
  number,
  number
>;

/**
 * Computes the count, sum, minimum, maximum and average of the `int` results of `mapper`.
 *
 * @example Stream.of("fig", "plum").collect(Collectors.summarizingInt((s) => s.length)).getAverage() // => 3.5
 */
export const summarizingInt = ((mapper: ToIntFunctionLike<unknown>) =>
  summarizing(IntSummaryStatistics, lambdaOf(ToIntFunction, mapper))) as Summary<
  "applyAsInt",
  number,
  IntSummaryStatistics
>;

/** Computes the count, sum, minimum, maximum and average of the `long` results of `mapper`. */
export const summarizingLong = ((mapper: ToLongFunctionLike<unknown>) =>
  summarizing(LongSummaryStatistics, lambdaOf(ToLongFunction, mapper))) as Summary<
  "applyAsLong",
  bigint,
  LongSummaryStatistics
>;

/** Computes the count, sum, minimum, maximum and average of the `double` results of `mapper`. */
export const summarizingDouble = ((mapper: ToDoubleFunctionLike<unknown>) =>
  summarizing(DoubleSummaryStatistics, lambdaOf(ToDoubleFunction, mapper))) as Summary<
  "applyAsDouble",
  number,
  DoubleSummaryStatistics
>;

const sumOf = (statistics: DoubleSummaryStatistics): number => statistics.getSum();
const meanOf = (statistics: { getAverage(): number }): number => statistics.getAverage();

function summarizing<T, V, S extends { accept(value: V): void; combine(other: S): void }>(
  Statistics: new () => S,
  valueOf: (element: T) => V,
  finish: (statistics: S) => unknown = itself,
): Collector<T, unknown, unknown> {
  return collectorOf<T, S, unknown>({
    supply: () => new Statistics(),
    accumulate: (statistics, element) => statistics.accept(valueOf(element)),
    combine: (left, right) => {
      left.combine(right);
      return left;
    },
    finish,
    traits: finish === itself ? IDENTITY_FINISH : 0,
  });
}

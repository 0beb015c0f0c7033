/** Collectors of sums, means and statistics. */
import { lambdaOf } from "../../core/adapters.js";
import { deferred } from "../../core/inference.js";
import { ToDoubleFunction, type ToDoubleFunctionLike } from "../../function/ToDoubleFunction.js";
import { ToIntFunction, type ToIntFunctionLike } from "../../function/ToIntFunction.js";
import { ToLongFunction, type ToLongFunctionLike } from "../../function/ToLongFunction.js";
import { Integer } from "../../lang/Integer.js";
import { Long } from "../../lang/Long.js";
import { DoubleSummaryStatistics } from "../../util/DoubleSummaryStatistics.js";
import { IntSummaryStatistics } from "../../util/IntSummaryStatistics.js";
import { LongSummaryStatistics } from "../../util/LongSummaryStatistics.js";
import { type Collector, collectorOf, IDENTITY_FINISH, itself } from "../Collector.js";
import { collectingAndThen } from "./adapting.js";
import { folding } from "./reducing.js";

/** Sums the results of `mapper`, wrapping at 32 bits. */
export const summingInt = deferred(<T>(mapper: ToIntFunctionLike<T>): Collector<T, unknown, number> =>
  folding(0, lambdaOf(ToIntFunction, mapper), Integer.sum),
);

/** Sums the results of `mapper`, wrapping at 64 bits. */
export const summingLong = deferred(<T>(mapper: ToLongFunctionLike<T>): Collector<T, unknown, bigint> =>
  folding(0n, lambdaOf(ToLongFunction, mapper), Long.sum),
);

/** Sums the results of `mapper`, compensating for rounding as Java does. */
export const summingDouble = deferred(<T>(mapper: ToDoubleFunctionLike<T>): Collector<T, unknown, number> =>
  collectingAndThen(summarizingDouble(mapper), (statistics) => statistics.getSum()),
);

/** Finds the mean of the `int` results of `mapper`, which is 0 if there is none. */
export const averagingInt = deferred(<T>(mapper: ToIntFunctionLike<T>): Collector<T, unknown, number> =>
  collectingAndThen(summarizingInt(mapper), (statistics) => statistics.getAverage()),
);

/** Finds the mean of the `long` results of `mapper`, which is 0 if there is none. */
export const averagingLong = deferred(<T>(mapper: ToLongFunctionLike<T>): Collector<T, unknown, number> =>
  collectingAndThen(summarizingLong(mapper), (statistics) => statistics.getAverage()),
);

/** Finds the mean of the `double` results of `mapper`, which is 0 if there is none. */
export const averagingDouble = deferred(<T>(mapper: ToDoubleFunctionLike<T>): Collector<T, unknown, number> =>
  collectingAndThen(summarizingDouble(mapper), (statistics) => statistics.getAverage()),
);

/** Gathers the statistics of the `int` results of `mapper`. */
export const summarizingInt = deferred(
  <T>(mapper: ToIntFunctionLike<T>): Collector<T, unknown, IntSummaryStatistics> =>
    summarizing(IntSummaryStatistics, lambdaOf(ToIntFunction, mapper)),
);

/** Gathers the statistics of the `long` results of `mapper`. */
export const summarizingLong = deferred(
  <T>(mapper: ToLongFunctionLike<T>): Collector<T, unknown, LongSummaryStatistics> =>
    summarizing(LongSummaryStatistics, lambdaOf(ToLongFunction, mapper)),
);

/** Gathers the statistics of the `double` results of `mapper`. */
export const summarizingDouble = deferred(
  <T>(mapper: ToDoubleFunctionLike<T>): Collector<T, unknown, DoubleSummaryStatistics> =>
    summarizing(DoubleSummaryStatistics, lambdaOf(ToDoubleFunction, mapper)),
);

function summarizing<T, V, S extends { accept(value: V): void; combine(other: S): void }>(
  Statistics: new () => S,
  valueOf: (element: T) => V,
): Collector<T, unknown, S> {
  return collectorOf<T, S, S>({
    supply: () => new Statistics(),
    accumulate: (statistics, element) => statistics.accept(valueOf(element)),
    combine: (left, right) => {
      left.combine(right);
      return left;
    },
    finish: itself,
    traits: [IDENTITY_FINISH],
  });
}

import { chained } from "../core/compose.js";
import { INSPECT } from "../core/inspection.js";
import { EACH } from "../core/operators.js";
import { IntConsumer, type IntConsumerLike } from "../function/IntConsumer.js";
import { LongConsumer, type LongConsumerLike } from "../function/LongConsumer.js";
import { jsonOfLong } from "../internal/values/text.js";
import { Long } from "../lang/Long.js";
import { longOf } from "../lang/primitives.js";
import { fixedStringOf } from "../lang/printing.js";
import { type Figures, figuresOf, requireStatistics, summary } from "./internal/statistics.js";

/** Keeps the count, sum, minimum, maximum and average of the `long` values that are passed to `accept`. */
export class LongSummaryStatistics extends LongConsumer {
  private count = 0;
  private sum = 0n;
  private min = Long.MAX_VALUE;
  private max = Long.MIN_VALUE;

  /** Adds `value` to the statistics. It may be a `bigint`, or a `number` for Java's `int`. */
  accept(value: bigint | number): void {
    const long = longOf(value);
    this.include(1, long, long, long);
  }

  /** Returns a consumer that adds a `long` to these statistics, and then passes it to `after`. */
  override andThen(after: LongConsumerLike): LongConsumer;
  /** Returns a consumer that adds an `int` to these statistics, and then passes it to `after`. */
  override andThen(after: IntConsumerLike): IntConsumer;
  override andThen(after: LongConsumerLike | IntConsumerLike): LongConsumer | IntConsumer {
    return chained<LongConsumer | IntConsumer>(
      after instanceof IntConsumer ? IntConsumer : LongConsumer,
      EACH,
      this,
      after,
    );
  }

  /** Merges the statistics of `other` into this object. */
  combine(other: LongSummaryStatistics): void {
    requireStatistics(other, LongSummaryStatistics);
    this.include(other.count, other.sum, other.min, other.max);
  }

  private include(count: number, sum: bigint, min: bigint, max: bigint): void {
    if (count === 0) return;
    this.sum = Long.sum(this.sum, sum);
    if (this.count === 0 || min < this.min) this.min = min;
    if (this.count === 0 || max > this.max) this.max = max;
    this.count += count;
  }

  /** Returns the number of values. */
  getCount(): number {
    return this.count;
  }

  /** Returns the sum. As in Java, it wraps around at 64 bits. */
  getSum(): bigint {
    return this.sum;
  }

  /** Returns the smallest value, or `Long.MAX_VALUE` if there are no values. */
  getMin(): bigint {
    return this.min;
  }

  /** Returns the largest value, or `Long.MIN_VALUE` if there are no values. */
  getMax(): bigint {
    return this.max;
  }

  /** Returns the average, or 0 if there are no values. */
  getAverage(): number {
    return this.count === 0 ? 0 : Number(this.sum) / this.count;
  }

  /** Returns the count, sum, minimum, average and maximum, formatted as in Java. */
  override toString(): string {
    return summary("LongSummaryStatistics", {
      ...figuresOf(this),
      average: fixedStringOf(this.getAverage()),
    });
  }

  /**
   * Returns the count, sum, minimum, average and maximum as an object, for `JSON.stringify`. A `long` beyond
   * 2⁵³ is written as a string of digits.
   */
  toJSON(): Figures<number | string> {
    const [sum, min, max] = [this.sum, this.min, this.max].map(jsonOfLong);
    return { ...figuresOf(this), sum, min, max };
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

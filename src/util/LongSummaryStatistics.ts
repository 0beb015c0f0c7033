import { combine } from "../core/compose.js";
import { INSPECT } from "../core/inspection.js";
import { EACH } from "../core/operators.js";
import { IntConsumer, type IntConsumerLike } from "../function/IntConsumer.js";
import { LongConsumer, type LongConsumerLike } from "../function/LongConsumer.js";
import { jsonOfLong } from "../internal/values/text.js";
import { Long } from "../lang/Long.js";
import { longOf } from "../lang/primitives.js";
import { fixedStringOf } from "../lang/printing.js";
import { type Figures, figuresOf, requireStatistics, summary } from "./internal/statistics.js";

/** The count, sum, least, greatest and mean of the `long` values that it has been given. */
export class LongSummaryStatistics extends LongConsumer {
  private count = 0;
  private sum = 0n;
  private min = Long.MAX_VALUE;
  private max = Long.MIN_VALUE;

  /** Records `value`, which may be an `int` too. */
  accept(value: bigint | number): void {
    const long = longOf(value);
    this.include(1, long, long, long);
  }

  /** Returns the consumer that records a `long` and then gives it to `after`. */
  override andThen(after: LongConsumerLike): LongConsumer;
  /** Returns the consumer that records an `int` and then gives it to `after`. */
  override andThen(after: IntConsumerLike): IntConsumer;
  override andThen(after: LongConsumerLike | IntConsumerLike): LongConsumer | IntConsumer {
    return combine<LongConsumer | IntConsumer>(
      after instanceof IntConsumer ? IntConsumer : LongConsumer,
      EACH,
      this,
      after,
    );
  }

  /** Records everything that `other` has. */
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

  /** Returns the sum, wrapped to 64 bits. */
  getSum(): bigint {
    return this.sum;
  }

  /** Returns the least value, or `Long.MAX_VALUE` if there is none. */
  getMin(): bigint {
    return this.min;
  }

  /** Returns the greatest value, or `Long.MIN_VALUE` if there is none. */
  getMax(): bigint {
    return this.max;
  }

  /** Returns the mean, or 0 if there is no value. */
  getAverage(): number {
    return this.count === 0 ? 0 : Number(this.sum) / this.count;
  }

  /** Returns all five figures, as Java prints them. */
  override toString(): string {
    return summary("LongSummaryStatistics", {
      ...figuresOf(this),
      average: fixedStringOf(this.getAverage()),
    });
  }

  /** Returns all five figures, for `JSON.stringify`. One beyond 2⁵³ is a string of digits. */
  toJSON(): Figures<number | string> {
    const [sum, min, max] = [this.sum, this.min, this.max].map(jsonOfLong);
    return { ...figuresOf(this), sum, min, max };
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

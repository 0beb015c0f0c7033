import { INSPECT } from "../core/inspection.js";
import { IntConsumer } from "../function/IntConsumer.js";
import { Integer } from "../lang/Integer.js";
import { wholeOf } from "../lang/primitives.js";
import { fixedStringOf } from "../lang/printing.js";
import { type Figures, figuresOf, requireStatistics, summary } from "./internal/statistics.js";

/** A sum below this stays exact when another such sum is added to it. */
const EXACT = 2 ** 52;

/** Keeps the count, sum, minimum, maximum and average of the `int` values that are passed to `accept`. */
export class IntSummaryStatistics extends IntConsumer {
  private count = 0;
  private min = Infinity;
  private max = -Infinity;
  // The exact sum is `sum + carried`, of which `carried` is a multiple of EXACT.
  private sum = 0;
  private carried = 0;

  /** Adds `value` to the statistics, after truncating it to an integer. */
  accept(value: number): void {
    const whole = wholeOf(value);
    this.include(1, whole, whole, whole);
  }

  /** Merges the statistics of `other` into this object. */
  combine(other: IntSummaryStatistics): void {
    requireStatistics(other, IntSummaryStatistics);
    this.carried += other.carried;
    this.include(other.count, other.sum, other.min, other.max);
  }

  private include(count: number, sum: number, min: number, max: number): void {
    this.count += count;
    if (min < this.min) this.min = min;
    if (max > this.max) this.max = max;
    this.sum += sum;
    if (Math.abs(this.sum) >= EXACT) {
      this.carried += this.sum - (this.sum % EXACT);
      this.sum %= EXACT;
    }
  }

  /** Returns the number of values. */
  getCount(): number {
    return this.count;
  }

  /**
   * Returns the sum, which does not wrap around at 32 bits. It is a `number` rather than Java's `long`, so it
   * is exact only up to 2⁵³.
   */
  getSum(): number {
    return this.sum + this.carried;
  }

  /** Returns the smallest value, or `Integer.MAX_VALUE` if there are no values. */
  getMin(): number {
    return this.count === 0 ? Integer.MAX_VALUE : this.min;
  }

  /** Returns the largest value, or `Integer.MIN_VALUE` if there are no values. */
  getMax(): number {
    return this.count === 0 ? Integer.MIN_VALUE : this.max;
  }

  /** Returns the average, or 0 if there are no values. */
  getAverage(): number {
    return this.count === 0 ? 0 : this.getSum() / this.count;
  }

  /** Returns the count, sum, minimum, average and maximum, formatted as in Java. */
  override toString(): string {
    const sum = this.carried === 0 ? this.sum : BigInt(this.carried) + BigInt(this.sum);
    return summary("IntSummaryStatistics", {
      ...figuresOf(this),
      sum,
      average: fixedStringOf(this.getAverage()),
    });
  }

  /** Returns the count, sum, minimum, average and maximum as an object, for `JSON.stringify`. */
  toJSON(): Figures<number> {
    return figuresOf(this);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

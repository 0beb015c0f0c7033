import { INSPECT } from "../core/inspection.js";
import { DoubleConsumer } from "../function/DoubleConsumer.js";
import { requireNumber } from "../lang/primitives.js";
import { fixedStringOf } from "../lang/printing.js";
import { type Figures, figuresOf, requireStatistics, summary } from "./internal/statistics.js";

/** Keeps the count, sum, minimum, maximum and average of the `double` values that are passed to `accept`. */
export class DoubleSummaryStatistics extends DoubleConsumer {
  private count = 0;
  private min = Infinity;
  private max = -Infinity;
  // Kahan's summation: `excess` is what rounding has wrongly added to `sum`.
  private sum = 0;
  private excess = 0;
  // An infinite term makes `excess` NaN; the plain sum then knows which infinity it was.
  private plainSum = 0;

  /** Adds `value` to the statistics. */
  accept(value: number): void {
    this.include(1, requireNumber(value), value, value);
    this.add(value);
  }

  /** Merges the statistics of `other` into this object. */
  combine(other: DoubleSummaryStatistics): void {
    requireStatistics(other, DoubleSummaryStatistics);
    this.include(other.count, other.plainSum, other.min, other.max);
    this.add(other.sum);
    this.add(-other.excess);
  }

  private include(count: number, plainSum: number, min: number, max: number): void {
    this.count += count;
    this.plainSum += plainSum;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
  }

  private add(term: number): void {
    const corrected = term - this.excess;
    const sum = this.sum + corrected;
    this.excess = sum - this.sum - corrected;
    this.sum = sum;
  }

  /** Returns the number of values. */
  getCount(): number {
    return this.count;
  }

  /** Returns the sum. Like Java, it uses compensated summation to reduce rounding errors. */
  getSum(): number {
    const sum = this.sum - this.excess;
    return Number.isNaN(sum) && Math.abs(this.plainSum) === Infinity ? this.plainSum : sum;
  }

  /**
   * Returns the smallest value. The result is NaN if any value was NaN, and Infinity if there are no values.
   */
  getMin(): number {
    return this.min;
  }

  /**
   * Returns the largest value. The result is NaN if any value was NaN, and -Infinity if there are no values.
   */
  getMax(): number {
    return this.max;
  }

  /** Returns the average, or 0 if there are no values. */
  getAverage(): number {
    return this.count === 0 ? 0 : this.getSum() / this.count;
  }

  /** Returns the count, sum, minimum, average and maximum, formatted as in Java. */
  override toString(): string {
    const { count, ...doubles } = figuresOf(this);
    const texts = Object.entries(doubles).map(([label, figure]) => [label, fixedStringOf(figure)] as const);
    return summary("DoubleSummaryStatistics", { count, ...Object.fromEntries(texts) });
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

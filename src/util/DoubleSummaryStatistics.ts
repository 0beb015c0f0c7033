import { INSPECT } from "../core/inspection.js";
import { DoubleConsumer } from "../function/DoubleConsumer.js";
import { requireNumber } from "../lang/primitives.js";
import { fixedStringOf } from "../lang/printing.js";
import { type Figures, figuresOf, requireStatistics, summary } from "./internal/statistics.js";

/** The count, sum, least, greatest and mean of the `double` values that it has been given. */
export class DoubleSummaryStatistics extends DoubleConsumer {
  private count = 0;
  private min = Infinity;
  private max = -Infinity;
  // Kahan's summation: `excess` is what rounding has wrongly added to `sum`.
  private sum = 0;
  private excess = 0;
  // An infinite term makes `excess` NaN; the plain sum then knows which infinity it was.
  private plainSum = 0;

  /** Records `value`. */
  accept(value: number): void {
    this.include(1, requireNumber(value), value, value);
    this.add(value);
  }

  /** Records everything that `other` has. */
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

  /** Returns the sum, compensated for rounding as Java's is. */
  getSum(): number {
    const sum = this.sum - this.excess;
    return Number.isNaN(sum) && Math.abs(this.plainSum) === Infinity ? this.plainSum : sum;
  }

  /** Returns the least value: NaN if any is NaN, and Infinity if there is none. */
  getMin(): number {
    return this.min;
  }

  /** Returns the greatest value: NaN if any is NaN, and -Infinity if there is none. */
  getMax(): number {
    return this.max;
  }

  /** Returns the mean, or 0 if there is no value. */
  getAverage(): number {
    return this.count === 0 ? 0 : this.getSum() / this.count;
  }

  /** Returns all five figures, as Java prints them. */
  override toString(): string {
    const { count, ...doubles } = figuresOf(this);
    const texts = Object.entries(doubles).map(([label, figure]) => [label, fixedStringOf(figure)] as const);
    return summary("DoubleSummaryStatistics", { count, ...Object.fromEntries(texts) });
  }

  /** Returns all five figures, for `JSON.stringify`. */
  toJSON(): Figures<number> {
    return figuresOf(this);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

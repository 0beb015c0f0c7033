import { IntConsumer } from "../function/IntConsumer.js";
import { Integer } from "../lang/Integer.js";
import { requireNumber } from "../lang/primitives.js";
import { fixedStringOf, INSPECT } from "../lang/printing.js";
import { requireStatistics, summary } from "./statistics.js";

/** A sum below this stays exact when another such sum is added to it. */
const EXACT = 2 ** 52;

/** The count, sum, least, greatest and mean of the `int` values that it has been given. */
export class IntSummaryStatistics extends IntConsumer {
  private count = 0;
  private min = Integer.MAX_VALUE;
  private max = Integer.MIN_VALUE;
  // The exact sum is `sum + carried`, of which `carried` is a multiple of EXACT.
  private sum = 0;
  private carried = 0;

  /** Records `value`. */
  accept(value: number): void {
    this.include(1, requireNumber(value), value, value);
  }

  /** Records everything that `other` has. */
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
      this.carried += Math.sign(this.sum) * EXACT;
      this.sum %= EXACT;
    }
  }

  /** Returns the number of values. */
  getCount(): number {
    return this.count;
  }

  /** Returns the sum, which does not wrap at 32 bits. Beyond 2⁵³ it is the nearest number. */
  getSum(): number {
    return this.sum + this.carried;
  }

  /** Returns the least value, or `Integer.MAX_VALUE` if there is none. */
  getMin(): number {
    return this.min;
  }

  /** Returns the greatest value, or `Integer.MIN_VALUE` if there is none. */
  getMax(): number {
    return this.max;
  }

  /** Returns the mean, or 0 if there is no value. */
  getAverage(): number {
    return this.count === 0 ? 0 : this.getSum() / this.count;
  }

  /** Returns all five figures, as Java prints them. */
  override toString(): string {
    const { count, min, max } = this;
    const sum = this.carried === 0 ? this.sum : BigInt(this.carried) + BigInt(Math.trunc(this.sum));
    return summary("IntSummaryStatistics", {
      count,
      sum,
      min,
      average: fixedStringOf(this.getAverage()),
      max,
    });
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

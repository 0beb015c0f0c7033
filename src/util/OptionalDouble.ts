import { lambdaOf } from "../core/adapters.js";
import { shared } from "../core/shared.js";
import { DoubleSupplier, type DoubleSupplierLike } from "../function/DoubleSupplier.js";
import { hashOfDouble } from "../internal/values/hashing.js";
import { requireNumber } from "../lang/primitives.js";
import { stringOfDouble } from "../lang/printing.js";
import { DoubleStream } from "../stream/DoubleStream.js";
import { BaseOptional } from "./internal/BaseOptional.js";

/**
 * A container that holds one `double` value, which is a JavaScript number, or is empty.
 *
 * @example
 * const average: OptionalDouble = IntStream.of(1, 2).average();
 * average.orElse(0) // => 1.5
 */
export class OptionalDouble extends BaseOptional<number, "OptionalDouble"> {
  private static readonly EMPTY = shared(new OptionalDouble(undefined));

  private constructor(value: number | undefined) {
    super("OptionalDouble", value);
  }

  /** Returns the empty OptionalDouble. */
  static empty(this: void): OptionalDouble {
    return OptionalDouble.EMPTY;
  }

  /**
   * Returns an OptionalDouble that holds `value`.
   *
   * @example OptionalDouble.of(1.5).isPresent() // => true
   */
  static of(this: void, value: number): OptionalDouble {
    return new OptionalDouble(requireNumber(value));
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if no value is present.
   * @example OptionalDouble.of(1.5).getAsDouble() // => 1.5
   */
  getAsDouble(): number {
    return this.orElseThrow();
  }

  /** Returns the value if one is present. Otherwise it calls `supplier`, and returns the result. */
  orElseGet(supplier: DoubleSupplierLike): number {
    return this.value ?? lambdaOf(DoubleSupplier, supplier)();
  }

  /** Returns a stream that contains only the value, or an empty stream if no value is present. */
  stream(): DoubleStream {
    return this.value === undefined ? DoubleStream.empty() : DoubleStream.of(this.value);
  }

  /**
   * Returns whether `other` is an OptionalDouble, and both are empty or both hold the same value. As in Java,
   * 0 and -0 are different values.
   */
  override equals(other: unknown): boolean {
    return this.isOfMyKind(other) && Object.is(this.value, other.value);
  }

  /** Returns the hash code of the value as a Java `double`, or 0 if no value is present. */
  override hashCode(): number {
    return hashOfDouble(this.value ?? 0);
  }

  /**
   * Returns the same string as Java: the class name, followed by the value in brackets or by `.empty`.
   *
   * @example OptionalDouble.of(1).toString() // => OptionalDouble[1.0]
   */
  override toString(): string {
    return this.value === undefined ? super.toString() : `OptionalDouble[${stringOfDouble(this.value)}]`;
  }
}

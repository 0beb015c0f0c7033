import { lambdaOf } from "../core/adapters.js";
import { shared } from "../core/shared.js";
import { DoubleSupplier, type DoubleSupplierLike } from "../function/DoubleSupplier.js";
import { hashOfDouble } from "../internal/values/hashing.js";
import { requireNumber } from "../lang/primitives.js";
import { stringOfDouble } from "../lang/printing.js";
import { DoubleStream } from "../stream/DoubleStream.js";
import { BaseOptional } from "./internal/BaseOptional.js";

/** A `double` or nothing. */
export class OptionalDouble extends BaseOptional<number, "OptionalDouble"> {
  private static readonly EMPTY = shared(new OptionalDouble(undefined));

  private constructor(value: number | undefined) {
    super("OptionalDouble", value);
  }

  /** Returns the OptionalDouble with no value. */
  static empty(this: void): OptionalDouble {
    return OptionalDouble.EMPTY;
  }

  /** Returns an OptionalDouble of `value`. */
  static of(this: void, value: number): OptionalDouble {
    return new OptionalDouble(requireNumber(value));
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if there is none.
   */
  getAsDouble(): number {
    return this.orElseThrow();
  }

  /** Returns the value. If there is none, calls `supplier` and returns its result. */
  orElseGet(supplier: DoubleSupplierLike): number {
    return this.value ?? lambdaOf(DoubleSupplier, supplier)();
  }

  /** Returns a stream of the value, or an empty one. */
  stream(): DoubleStream {
    return this.value === undefined ? DoubleStream.empty() : DoubleStream.of(this.value);
  }

  /** Tells whether `other` is an OptionalDouble with the same value or none. Here 0 and -0 differ. */
  override equals(other: unknown): boolean {
    return this.isOfMyKind(other) && Object.is(this.value, other.value);
  }

  /** Returns the hash of the value as a `double`, or 0 if there is none. */
  override hashCode(): number {
    return hashOfDouble(this.value ?? 0);
  }

  /** Returns Java's text, such as `OptionalDouble[1.0]`. */
  override toString(): string {
    return this.value === undefined ? super.toString() : `OptionalDouble[${stringOfDouble(this.value)}]`;
  }
}

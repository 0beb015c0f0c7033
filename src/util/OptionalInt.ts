import { lambdaOf } from "../core/adapters.js";
import { shared } from "../core/shared.js";
import { IntSupplier, type IntSupplierLike } from "../function/IntSupplier.js";
import { requireNumber } from "../lang/primitives.js";
import { IntStream } from "../stream/IntStream.js";
import { BaseOptional } from "./internal/BaseOptional.js";

/** An `int` or nothing. */
export class OptionalInt extends BaseOptional<number, "OptionalInt"> {
  private static readonly EMPTY = shared(new OptionalInt(undefined));

  private constructor(value: number | undefined) {
    super("OptionalInt", value);
  }

  /** Returns the OptionalInt with no value. */
  static empty(this: void): OptionalInt {
    return OptionalInt.EMPTY;
  }

  /** Returns an OptionalInt of `value`. */
  static of(this: void, value: number): OptionalInt {
    return new OptionalInt(requireNumber(value));
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if there is none.
   */
  getAsInt(): number {
    return this.orElseThrow();
  }

  /** Returns the value. If there is none, calls `supplier` and returns its result. */
  orElseGet(supplier: IntSupplierLike): number {
    return this.value ?? lambdaOf(IntSupplier, supplier)();
  }

  /** Returns a stream of the value, or an empty one. */
  stream(): IntStream {
    return this.value === undefined ? IntStream.empty() : IntStream.of(this.value);
  }
}

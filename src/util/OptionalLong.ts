import { lambdaOf } from "../core/adapters.js";
import { shared } from "../core/shared.js";
import { LongSupplier, type LongSupplierLike } from "../function/LongSupplier.js";
import { requireBigInt } from "../lang/primitives.js";
import { LongStream } from "../stream/LongStream.js";
import { BaseOptional } from "./internal/BaseOptional.js";

/** A `long` or nothing. */
export class OptionalLong extends BaseOptional<bigint, "OptionalLong"> {
  private static readonly EMPTY = shared(new OptionalLong(undefined));

  private constructor(value: bigint | undefined) {
    super("OptionalLong", value);
  }

  /** Returns the OptionalLong with no value. */
  static empty(this: void): OptionalLong {
    return OptionalLong.EMPTY;
  }

  /** Returns an OptionalLong of `value`. */
  static of(this: void, value: bigint): OptionalLong {
    return new OptionalLong(requireBigInt(value));
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if there is none.
   */
  getAsLong(): bigint {
    return this.orElseThrow();
  }

  /** Returns the value. If there is none, calls `supplier` and returns its result. */
  orElseGet(supplier: LongSupplierLike): bigint {
    return this.value ?? lambdaOf(LongSupplier, supplier)();
  }

  /** Returns a stream of the value, or an empty one. */
  stream(): LongStream {
    return this.value === undefined ? LongStream.empty() : LongStream.of(this.value);
  }
}

import { lambdaOf } from "../core/adapters.js";
import { shared } from "../core/shared.js";
import { LongSupplier, type LongSupplierLike } from "../function/LongSupplier.js";
import { requireBigInt } from "../lang/primitives.js";
import { LongStream } from "../stream/LongStream.js";
import { BaseOptional } from "./internal/BaseOptional.js";

/**
 * A container that holds one `long` value, which is a bigint such as `1n`, or is empty.
 *
 * @example
 * const largest: OptionalLong = LongStream.of(3n, 7n).max();
 * largest.orElse(0n) // => 7n
 */
export class OptionalLong extends BaseOptional<bigint, "OptionalLong"> {
  private static readonly EMPTY = shared(new OptionalLong(undefined));

  private constructor(value: bigint | undefined) {
    super("OptionalLong", value);
  }

  /** Returns the empty OptionalLong. */
  static empty(this: void): OptionalLong {
    return OptionalLong.EMPTY;
  }

  /**
   * Returns an OptionalLong that holds `value`.
   *
   * @example OptionalLong.of(7n).isPresent() // => true
   */
  static of(this: void, value: bigint): OptionalLong {
    return new OptionalLong(requireBigInt(value));
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if no value is present.
   * @example OptionalLong.of(7n).getAsLong() // => 7n
   */
  getAsLong(): bigint {
    return this.orElseThrow();
  }

  /** Returns the value if one is present. Otherwise it calls `supplier`, and returns the result. */
  orElseGet(supplier: LongSupplierLike): bigint {
    return this.value ?? lambdaOf(LongSupplier, supplier)();
  }

  /** Returns a stream that contains only the value, or an empty stream if no value is present. */
  stream(): LongStream {
    return this.value === undefined ? LongStream.empty() : LongStream.of(this.value);
  }
}

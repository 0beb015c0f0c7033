import { lambdaOf } from "../core/adapters.js";
import { shared } from "../core/shared.js";
import { IntSupplier, type IntSupplierLike } from "../function/IntSupplier.js";
import { requireNumber } from "../lang/primitives.js";
import { IntStream } from "../stream/IntStream.js";
import { BaseOptional } from "./internal/BaseOptional.js";

/**
 * A container that holds one `int` value, which is a JavaScript number, or is empty.
 *
 * @example
 * const largest: OptionalInt = IntStream.of(3, 7).max();
 * largest.orElse(0) // => 7
 */
export class OptionalInt extends BaseOptional<number, "OptionalInt"> {
  private static readonly EMPTY = shared(new OptionalInt(undefined));

  private constructor(value: number | undefined) {
    super("OptionalInt", value);
  }

  /** Returns the empty OptionalInt. */
  static empty(this: void): OptionalInt {
    return OptionalInt.EMPTY;
  }

  /**
   * Returns an OptionalInt that holds `value`.
   *
   * @example OptionalInt.of(7).isPresent() // => true
   */
  static of(this: void, value: number): OptionalInt {
    return new OptionalInt(requireNumber(value));
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if no value is present.
   * @example OptionalInt.of(7).getAsInt() // => 7
   */
  getAsInt(): number {
    return this.orElseThrow();
  }

  /** Returns the value if one is present. Otherwise it calls `supplier`, and returns the result. */
  orElseGet(supplier: IntSupplierLike): number {
    return this.value ?? lambdaOf(IntSupplier, supplier)();
  }

  /** Returns a stream that contains only the value, or an empty stream if no value is present. */
  stream(): IntStream {
    return this.value === undefined ? IntStream.empty() : IntStream.of(this.value);
  }
}

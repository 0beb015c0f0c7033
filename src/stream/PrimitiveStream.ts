import { lambdaOf } from "../core/adapters.js";
import type { Class, Instantiable } from "../core/types/basics.js";
import type { Like } from "../core/types/like.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import type { FunctionLike } from "../function/Function.js";
import type { SupplierLike } from "../function/Supplier.js";
import { BaseStream, type Elements } from "./BaseStream.js";
import type { Pipeline } from "./pipeline/Pipeline.js";
import { inNaturalOrder } from "./pipeline/Sort.js";
import * as stages from "./pipeline/stages.js";
import * as terminals from "./pipeline/terminals.js";

/** @internal The classes and functions that differ between the three primitive streams. */
export interface Primitive<T, O, C> {
  readonly unaryOperator: Class;
  readonly binaryOperator: Class;
  readonly consumer: Instantiable<C>;
  readonly optional: terminals.OptionalClass<T, O>;
  readonly check: (value: unknown) => T;
  readonly math: Record<"min" | "max", (a: T, b: T) => T> & { compare: (a: T, b: T) => number };
}

/**
 * The base class of the three primitive streams.
 *
 * @typeParam T - The type of an element.
 * @typeParam M - The name of the functional method of its operators, such as `applyAsInt`.
 * @typeParam O - The matching Optional class, such as `OptionalInt`.
 * @typeParam C - The matching consumer class, such as `IntConsumer`.
 */
export abstract class PrimitiveStream<T, M extends string, O, C> extends BaseStream<T> {
  /** @internal A getter, because the Optionals and the streams import each other. */
  protected abstract get primitive(): Primitive<T, O, C>;

  /**
   * Replaces each element with the result of `mapper`.
   *
   * @example IntStream.of(1, 2, 3).map((n) => n * n).toArray() // => [ 1, 4, 9 ]
   * @example LongStream.of(1n, 2n).map((n) => n * 10n).toArray() // => [ 10n, 20n ]
   * @example DoubleStream.of(1, 3).map((x) => x / 2).toArray() // => [ 0.5, 1.5 ]
   */
  map(mapper: Like<M, (value: T) => T>): this {
    return this.over(this.mapWith(this.primitive.unaryOperator, mapper));
  }

  /**
   * Replaces each element with the contents of the stream or iterable that `mapper` returns. Each inner
   * stream is closed after use. A null result counts as empty.
   */
  flatMap(mapper: FunctionLike<T, Elements<T>>): this {
    return this.over(this.flatMapWith<T>(this.constructor, mapper, this.primitive.check));
  }

  /** Replaces each element with the values that `mapper` passes to the consumer in its second argument. */
  mapMulti(mapper: BiConsumerLike<T, C>): this {
    return this.over(this.mapMultiWith(this.primitive.consumer, mapper));
  }

  /** Removes duplicates, and keeps the first occurrence of each element. */
  override distinct(): this {
    // A Set treats -0 as 0. Without the key "-0", `DoubleStream.of(0, -0).distinct()` would lose an element.
    const { compare } = this.primitive.math;
    const keyOf = (element: T): unknown => (element === 0 && compare(element, 0 as T) < 0 ? "-0" : element);
    return this.over(this.link().transform(stages.distinct(keyOf)));
  }

  /** Sorts the elements in ascending order. */
  sorted(): this {
    return this.over(inNaturalOrder(this.link(), this.primitive.math.compare));
  }

  /** Returns the elements as a new array. */
  toArray(): T[] {
    return terminals.toArray(this.consume());
  }

  /** Combines the elements from left to right with `operator`. The result is empty if the stream is empty. */
  reduce(operator: Like<M, (left: T, right: T) => T>): O;
  /**
   * Combines the elements from left to right with `operator`, starting from `identity`.
   *
   * @example IntStream.rangeClosed(1, 5).reduce(1, (a, b) => a * b) // => 120
   * @example LongStream.rangeClosed(1n, 20n).reduce(1n, (a, b) => a * b) // => 2432902008176640000n
   * @example DoubleStream.of(0.5, 3).reduce(1, (a, b) => a * b) // => 1.5
   */
  reduce(identity: T, operator: Like<M, (left: T, right: T) => T>): T;
  reduce(...args: unknown[]): O | T {
    const { binaryOperator, optional } = this.primitive;
    const apply: (left: T, right: T) => T = lambdaOf(binaryOperator, args.at(-1) as never);
    return args.length === 1
      ? terminals.reduce(this.consume(), apply, optional)
      : terminals.fold(this.consume(), args[0] as T, apply);
  }

  /**
   * Creates a container with `supplier`, and adds each element to it with `accumulator`. `combiner` is never
   * called, because nothing runs in parallel.
   */
  collect<R>(
    supplier: SupplierLike<R>,
    accumulator: BiConsumerLike<R, T>,
    combiner: BiConsumerLike<R, R>,
  ): R {
    return this.collectInto(supplier, accumulator, combiner);
  }

  /** Returns the smallest element. The result is empty if the stream is empty. */
  min(): O {
    return terminals.reduce(this.consume(), this.primitive.math.min, this.primitive.optional);
  }

  /**
   * Returns the largest element. The result is empty if the stream is empty.
   *
   * @example LongStream.of(1n, 3n, 2n).max().getAsLong() // => 3n
   * @example DoubleStream.of(0.5, 2.5).max().getAsDouble() // => 2.5
   */
  max(): O {
    return terminals.reduce(this.consume(), this.primitive.math.max, this.primitive.optional);
  }

  /** Returns the first element, and reads no further. The result is empty if the stream is empty. */
  findFirst(): O {
    return terminals.findFirst(this.consume(), this.primitive.optional);
  }

  /**
   * Returns an element, or an empty result if the stream is empty. In this library it is always the first
   * element.
   */
  findAny(): O {
    return this.findFirst();
  }

  /** @internal Adds a map stage. `mapper` is an argument of the functional type `type`. */
  protected mapWith<R>(type: Class, mapper: unknown): Pipeline<R> {
    const apply: (element: T) => R = lambdaOf(type, mapper as never);
    return this.link().map(apply);
  }

  /** @internal Passes every element to `statistics`, and returns that object. */
  protected summarize<S extends { accept(value: T): void }>(statistics: S): S {
    terminals.forEach(this.consume(), (element) => statistics.accept(element));
    return statistics;
  }
}

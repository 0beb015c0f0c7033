import { lambdaOf } from "../core/adapters.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import { IntBinaryOperator } from "../function/IntBinaryOperator.js";
import { IntConsumer } from "../function/IntConsumer.js";
import { IntFunction, type IntFunctionLike } from "../function/IntFunction.js";
import type { IntPredicateLike } from "../function/IntPredicate.js";
import { IntSupplier, type IntSupplierLike } from "../function/IntSupplier.js";
import { IntToDoubleFunction, type IntToDoubleFunctionLike } from "../function/IntToDoubleFunction.js";
import { IntToLongFunction, type IntToLongFunctionLike } from "../function/IntToLongFunction.js";
import { IntUnaryOperator, type IntUnaryOperatorLike } from "../function/IntUnaryOperator.js";
import { Integer } from "../lang/Integer.js";
import { longOf, requireInt, wholeOf } from "../lang/primitives.js";
import { IntSummaryStatistics } from "../util/IntSummaryStatistics.js";
import { OptionalDouble } from "../util/OptionalDouble.js";
import { OptionalInt } from "../util/OptionalInt.js";
import { DoubleStream } from "./DoubleStream.js";
import { builder, iteratingPipeline, type Iteration } from "./factories.js";
import { LongStream } from "./LongStream.js";
import { Pipeline } from "./pipeline/Pipeline.js";
import { generated, IntRange } from "./pipeline/sources.js";
import { type Primitive, PrimitiveStream } from "./PrimitiveStream.js";
import { Stream } from "./Stream.js";

/**
 * A lazy sequence of `int` values, which are JavaScript numbers. A stream can be used only once.
 *
 * @example IntStream.rangeClosed(1, 4).map((n) => n * n).sum() // => 30
 */
export class IntStream extends PrimitiveStream<number, "applyAsInt", OptionalInt, IntConsumer> {
  /** @internal */
  constructor(origin: Pipeline<number> | number[]) {
    super(origin);
  }

  /** @internal */
  protected get primitive(): Primitive<number, OptionalInt, IntConsumer> {
    return {
      unaryOperator: IntUnaryOperator,
      binaryOperator: IntBinaryOperator,
      consumer: IntConsumer,
      optional: OptionalInt,
      check: requireInt,
      math: Integer,
    };
  }

  /**
   * Returns a stream that reads `values` lazily, without copying them. The stream throws when it reaches a
   * value that is not an `int`.
   */
  static from(this: void, values: Iterable<number>): IntStream {
    return new IntStream(Pipeline.from(values).map(requireInt));
  }

  /**
   * Returns a stream of the arguments.
   *
   * @example IntStream.of(3, 1, 2).sorted().toArray() // => [ 1, 2, 3 ]
   */
  static of(this: void, ...values: number[]): IntStream {
    return new IntStream(values.map(requireInt));
  }

  /** Returns an empty stream. */
  static empty(this: void): IntStream {
    return IntStream.of();
  }

  /** Returns a builder, which creates a stream from elements that are added one at a time. */
  static builder(this: void): IntStream.Builder {
    return builder(IntConsumer, IntStream.from, requireInt);
  }

  /**
   * Returns a stream of the elements of `first`, followed by those of `second`. Neither stream can be used
   * again. Closing the result closes both.
   */
  static concat(this: void, first: IntStream, second: IntStream): IntStream {
    return new IntStream(IntStream.joined(IntStream, first, second));
  }

  /** Returns an infinite stream that calls `supplier` for each element. */
  static generate(this: void, supplier: IntSupplierLike): IntStream {
    return new IntStream(new Pipeline(generated(lambdaOf(IntSupplier, supplier))));
  }

  /** Returns the infinite stream `seed`, `next(seed)`, `next(next(seed))` and so on. */
  static iterate(this: void, seed: number, next: IntUnaryOperatorLike): IntStream;
  /**
   * Returns the stream `seed`, `next(seed)` and so on. It ends before the first value for which `hasNext` is
   * false.
   */
  static iterate(this: void, seed: number, hasNext: IntPredicateLike, next: IntUnaryOperatorLike): IntStream;
  static iterate(this: void, seed: number, ...args: Iteration<number, IntUnaryOperatorLike>): IntStream {
    return new IntStream(iteratingPipeline(requireInt(seed), IntUnaryOperator, args));
  }

  /**
   * Returns the integers from `start` (inclusive) to `end` (exclusive), in ascending order.
   *
   * @example IntStream.range(0, 3).toArray() // => [ 0, 1, 2 ]
   */
  static range(this: void, start: number, end: number): IntStream {
    return new IntStream(new Pipeline(new IntRange(requireInt(start), requireInt(end) - 1), true));
  }

  /**
   * Returns the integers from `start` to `end`, both inclusive, in ascending order.
   *
   * @example IntStream.rangeClosed(1, 3).toArray() // => [ 1, 2, 3 ]
   */
  static rangeClosed(this: void, start: number, end: number): IntStream {
    return new IntStream(new Pipeline(new IntRange(requireInt(start), requireInt(end)), true));
  }

  /** Converts this stream to a `Stream` of the same elements. */
  boxed(): Stream<number> {
    return new Stream(this.link());
  }

  /**
   * Returns a `Stream` of the results of applying `mapper` to each element.
   *
   * @example IntStream.range(0, 2).mapToObj((i) => `row ${i}`).toList() // => [ 'row 0', 'row 1' ]
   */
  mapToObj<U>(mapper: IntFunctionLike<U>): Stream<U> {
    return new Stream(this.mapWith(IntFunction, mapper));
  }

  /**
   * Returns a `LongStream` of the results of applying `mapper` to each element. `mapper` must return a
   * `bigint`.
   */
  mapToLong(mapper: IntToLongFunctionLike): LongStream {
    return new LongStream(this.mapWith(IntToLongFunction, mapper));
  }

  /** Returns a `DoubleStream` of the results of applying `mapper` to each element. */
  mapToDouble(mapper: IntToDoubleFunctionLike): DoubleStream {
    return new DoubleStream(this.mapWith(IntToDoubleFunction, mapper));
  }

  /** Converts this stream to a `LongStream`, in which each element is a `bigint`. */
  asLongStream(): LongStream {
    return new LongStream(this.link().widen(longOf));
  }

  /** Converts this stream to a `DoubleStream`. */
  asDoubleStream(): DoubleStream {
    return new DoubleStream(this.link().widen(wholeOf));
  }

  /** Returns the smallest element, truncated to an integer. The result is empty if the stream is empty. */
  override min(): OptionalInt {
    return this.map(wholeOf).reduce(Integer.min);
  }

  /**
   * Returns the largest element, truncated to an integer. The result is empty if the stream is empty.
   *
   * @example IntStream.of(1, 3, 2).max().getAsInt() // => 3
   */
  override max(): OptionalInt {
    return this.map(wholeOf).reduce(Integer.max);
  }

  /**
   * Returns the sum of the elements, each truncated to an integer. As in Java, the sum wraps around at 32
   * bits.
   *
   * @example IntStream.of(1, 2, 3).sum() // => 6
   */
  sum(): number {
    let sum = 0;
    this.consume().run((value) => {
      // This is `Integer.sum` without the check of the running total, which would double the time.
      sum = ((sum | 0) + (wholeOf(value) | 0)) | 0;
      return true;
    });
    return sum;
  }

  /**
   * Returns the average of the elements. The result is empty if the stream is empty.
   *
   * @example IntStream.of(1, 2).average().orElse(0) // => 1.5
   */
  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0 ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  /** Returns the count, sum, minimum, maximum and average of the elements, computed in one pass. */
  summaryStatistics(): IntSummaryStatistics {
    return this.summarize(new IntSummaryStatistics());
  }
}

/** The types that are nested in `IntStream`. */
export namespace IntStream {
  /**
   * Builds a stream from elements that are added one at a time. After `build` has been called, every method
   * throws IllegalStateException.
   */
  export interface Builder extends IntConsumer {
    /** Adds `value`, and returns this builder. */
    add(value: number): Builder;
    /** Returns a stream of the elements that were added. */
    build(): IntStream;
  }

  /** The type of the mapper that `mapMulti` takes. */
  @FunctionalInterface
  export abstract class IntMapMultiConsumer extends Functional("accept", { arity: 2 }) {
    /** Wraps a function, or an object that has the functional method, in this interface. */
    declare static from: Factory<IntMapMultiConsumer>;
    /** An alias of `from`. */
    declare static of: typeof IntMapMultiConsumer.from;

    /** Passes the elements that replace `value` to `consumer`. */
    abstract accept(value: number, consumer: IntConsumer): void;
  }
}

import { lambdaOf } from "../core/adapters.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import { DoubleBinaryOperator } from "../function/DoubleBinaryOperator.js";
import { DoubleConsumer } from "../function/DoubleConsumer.js";
import { DoubleFunction, type DoubleFunctionLike } from "../function/DoubleFunction.js";
import type { DoublePredicateLike } from "../function/DoublePredicate.js";
import { DoubleSupplier, type DoubleSupplierLike } from "../function/DoubleSupplier.js";
import { DoubleToIntFunction, type DoubleToIntFunctionLike } from "../function/DoubleToIntFunction.js";
import { DoubleToLongFunction, type DoubleToLongFunctionLike } from "../function/DoubleToLongFunction.js";
import { DoubleUnaryOperator, type DoubleUnaryOperatorLike } from "../function/DoubleUnaryOperator.js";
import { Double } from "../lang/Double.js";
import { requireNumber } from "../lang/primitives.js";
import { DoubleSummaryStatistics } from "../util/DoubleSummaryStatistics.js";
import { OptionalDouble } from "../util/OptionalDouble.js";
import { builder, iteratingPipeline, type Iteration } from "./factories.js";
import { IntStream } from "./IntStream.js";
import { LongStream } from "./LongStream.js";
import { Pipeline } from "./pipeline/Pipeline.js";
import { generated } from "./pipeline/sources.js";
import { type Primitive, PrimitiveStream } from "./PrimitiveStream.js";
import { Stream } from "./Stream.js";

/**
 * A lazy sequence of `double` values, which are JavaScript numbers. A stream can be used only once. As in
 * Java, it distinguishes 0 from -0, and sorts NaN last.
 *
 * @example DoubleStream.of(1.5, 2.5).map((x) => x * 2).sum() // => 8
 */
export class DoubleStream extends PrimitiveStream<number, "applyAsDouble", OptionalDouble, DoubleConsumer> {
  /** @internal */
  constructor(origin: Pipeline<number> | number[]) {
    super(origin);
  }

  /** @internal */
  protected get primitive(): Primitive<number, OptionalDouble, DoubleConsumer> {
    return {
      unaryOperator: DoubleUnaryOperator,
      binaryOperator: DoubleBinaryOperator,
      consumer: DoubleConsumer,
      optional: OptionalDouble,
      check: requireNumber,
      math: Double,
    };
  }

  /**
   * Returns a stream that reads `values` lazily, without copying them. The stream throws when it reaches a
   * value that is not a `double`.
   */
  static from(this: void, values: Iterable<number>): DoubleStream {
    return new DoubleStream(Pipeline.from(values).map(requireNumber));
  }

  /**
   * Returns a stream of the arguments.
   *
   * @example DoubleStream.of(2.5, 0.5).sorted().toArray() // => [ 0.5, 2.5 ]
   */
  static of(this: void, ...values: number[]): DoubleStream {
    return new DoubleStream(values.map(requireNumber));
  }

  /** Returns an empty stream. */
  static empty(this: void): DoubleStream {
    return DoubleStream.of();
  }

  /** Returns a builder, which creates a stream from elements that are added one at a time. */
  static builder(this: void): DoubleStream.Builder {
    return builder(DoubleConsumer, DoubleStream.from, requireNumber);
  }

  /**
   * Returns a stream of the elements of `first`, followed by those of `second`. Neither stream can be used
   * again. Closing the result closes both.
   */
  static concat(this: void, first: DoubleStream, second: DoubleStream): DoubleStream {
    return new DoubleStream(DoubleStream.joined(DoubleStream, first, second));
  }

  /** Returns an infinite stream that calls `supplier` for each element. */
  static generate(this: void, supplier: DoubleSupplierLike): DoubleStream {
    return new DoubleStream(new Pipeline(generated(lambdaOf(DoubleSupplier, supplier))));
  }

  /** Returns the infinite stream `seed`, `next(seed)`, `next(next(seed))` and so on. */
  static iterate(this: void, seed: number, next: DoubleUnaryOperatorLike): DoubleStream;
  /**
   * Returns the stream `seed`, `next(seed)` and so on. It ends before the first value for which `hasNext` is
   * false.
   */
  static iterate(
    this: void,
    seed: number,
    hasNext: DoublePredicateLike,
    next: DoubleUnaryOperatorLike,
  ): DoubleStream;
  static iterate(
    this: void,
    seed: number,
    ...args: Iteration<number, DoubleUnaryOperatorLike>
  ): DoubleStream {
    return new DoubleStream(iteratingPipeline(requireNumber(seed), DoubleUnaryOperator, args));
  }

  /** Converts this stream to a `Stream` of the same elements. */
  boxed(): Stream<number> {
    return new Stream(this.link());
  }

  /**
   * Returns a `Stream` of the results of applying `mapper` to each element.
   *
   * @example DoubleStream.of(0.5, 2).mapToObj((x) => x.toFixed(2)).toList() // => [ '0.50', '2.00' ]
   */
  mapToObj<U>(mapper: DoubleFunctionLike<U>): Stream<U> {
    return new Stream(this.mapWith(DoubleFunction, mapper));
  }

  /** Returns an `IntStream` of the results of applying `mapper` to each element. */
  mapToInt(mapper: DoubleToIntFunctionLike): IntStream {
    return new IntStream(this.mapWith(DoubleToIntFunction, mapper));
  }

  /**
   * Returns a `LongStream` of the results of applying `mapper` to each element. `mapper` must return a
   * `bigint`.
   */
  mapToLong(mapper: DoubleToLongFunctionLike): LongStream {
    return new LongStream(this.mapWith(DoubleToLongFunction, mapper));
  }

  /**
   * Returns the sum of the elements. Like Java, it uses compensated summation to reduce rounding errors.
   *
   * @example DoubleStream.of(0.1, 0.2, 0.3).sum() // => 0.6
   */
  sum(): number {
    return this.summaryStatistics().getSum();
  }

  /**
   * Returns the average of the elements. The result is empty if the stream is empty.
   *
   * @example DoubleStream.of(1.5, 3).average().orElse(0) // => 2.25
   */
  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0 ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  /** Returns the count, sum, minimum, maximum and average of the elements, computed in one pass. */
  summaryStatistics(): DoubleSummaryStatistics {
    return this.summarize(new DoubleSummaryStatistics());
  }
}

/** The types that are nested in `DoubleStream`. */
export namespace DoubleStream {
  /**
   * Builds a stream from elements that are added one at a time. After `build` has been called, every method
   * throws IllegalStateException.
   */
  export interface Builder extends DoubleConsumer {
    /** Adds `value`, and returns this builder. */
    add(value: number): Builder;
    /** Returns a stream of the elements that were added. */
    build(): DoubleStream;
  }

  /** The type of the mapper that `mapMulti` takes. */
  @FunctionalInterface
  export abstract class DoubleMapMultiConsumer extends Functional("accept", { arity: 2 }) {
    /** Wraps a function, or an object that has the functional method, in this interface. */
    declare static from: Factory<DoubleMapMultiConsumer>;
    /** An alias of `from`. */
    declare static of: typeof DoubleMapMultiConsumer.from;

    /** Passes the elements that replace `value` to `consumer`. */
    abstract accept(value: number, consumer: DoubleConsumer): void;
  }
}

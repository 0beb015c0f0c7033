import { lambdaOf } from "../core/adapters.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import { LongBinaryOperator } from "../function/LongBinaryOperator.js";
import { LongConsumer } from "../function/LongConsumer.js";
import { LongFunction, type LongFunctionLike } from "../function/LongFunction.js";
import type { LongPredicateLike } from "../function/LongPredicate.js";
import { LongSupplier, type LongSupplierLike } from "../function/LongSupplier.js";
import { LongToDoubleFunction, type LongToDoubleFunctionLike } from "../function/LongToDoubleFunction.js";
import { LongToIntFunction, type LongToIntFunctionLike } from "../function/LongToIntFunction.js";
import { LongUnaryOperator, type LongUnaryOperatorLike } from "../function/LongUnaryOperator.js";
import { Long } from "../lang/Long.js";
import { requireBigInt, requireLong } from "../lang/primitives.js";
import { LongSummaryStatistics } from "../util/LongSummaryStatistics.js";
import { OptionalDouble } from "../util/OptionalDouble.js";
import { OptionalLong } from "../util/OptionalLong.js";
import { DoubleStream } from "./DoubleStream.js";
import { builder, iteratingPipeline, type Iteration } from "./factories.js";
import { IntStream } from "./IntStream.js";
import { Pipeline } from "./pipeline/Pipeline.js";
import { generated, iterated } from "./pipeline/sources.js";
import { type Primitive, PrimitiveStream } from "./PrimitiveStream.js";
import { Stream } from "./Stream.js";

/**
 * A lazy sequence of `long` values, which are bigints such as `1n`. A stream can be used only once.
 *
 * @example LongStream.rangeClosed(1n, 4n).map((n) => n * n).sum() // => 30n
 */
export class LongStream extends PrimitiveStream<bigint, "applyAsLong", OptionalLong, LongConsumer> {
  /** @internal */
  constructor(origin: Pipeline<bigint> | bigint[]) {
    super(origin);
  }

  /** @internal */
  protected get primitive(): Primitive<bigint, OptionalLong, LongConsumer> {
    return {
      unaryOperator: LongUnaryOperator,
      binaryOperator: LongBinaryOperator,
      consumer: LongConsumer,
      optional: OptionalLong,
      check: requireLong,
      math: Long,
    };
  }

  /**
   * Returns a stream that reads `values` lazily, without copying them. The stream throws when it reaches a
   * value that is not a `long`.
   */
  static from(this: void, values: Iterable<bigint>): LongStream {
    return new LongStream(Pipeline.from(values).map(requireLong));
  }

  /**
   * Returns a stream of the arguments, which must be bigints.
   *
   * @example LongStream.of(3n, 1n, 2n).sorted().toArray() // => [ 1n, 2n, 3n ]
   */
  static of(this: void, ...values: bigint[]): LongStream {
    return new LongStream(values.map(requireLong));
  }

  /** Returns an empty stream. */
  static empty(this: void): LongStream {
    return LongStream.of();
  }

  /** Returns a builder, which creates a stream from elements that are added one at a time. */
  static builder(this: void): LongStream.Builder {
    return builder(LongConsumer, LongStream.from, requireLong);
  }

  /**
   * Returns a stream of the elements of `first`, followed by those of `second`. Neither stream can be used
   * again. Closing the result closes both.
   */
  static concat(this: void, first: LongStream, second: LongStream): LongStream {
    return new LongStream(LongStream.joined(LongStream, first, second));
  }

  /** Returns an infinite stream that calls `supplier` for each element. */
  static generate(this: void, supplier: LongSupplierLike): LongStream {
    return new LongStream(new Pipeline(generated(lambdaOf(LongSupplier, supplier))));
  }

  /** Returns the infinite stream `seed`, `next(seed)`, `next(next(seed))` and so on. */
  static iterate(this: void, seed: bigint, next: LongUnaryOperatorLike): LongStream;
  /**
   * Returns the stream `seed`, `next(seed)` and so on. It ends before the first value for which `hasNext` is
   * false.
   */
  static iterate(
    this: void,
    seed: bigint,
    hasNext: LongPredicateLike,
    next: LongUnaryOperatorLike,
  ): LongStream;
  static iterate(this: void, seed: bigint, ...args: Iteration<bigint, LongUnaryOperatorLike>): LongStream {
    return new LongStream(iteratingPipeline(requireLong(seed), LongUnaryOperator, args));
  }

  /**
   * Returns the integers from `start` (inclusive) to `end` (exclusive), in ascending order.
   *
   * @example LongStream.range(0n, 3n).toArray() // => [ 0n, 1n, 2n ]
   */
  static range(this: void, start: bigint, end: bigint): LongStream {
    return closedRange(requireLong(start), requireLong(end) - 1n);
  }

  /**
   * Returns the integers from `start` to `end`, both inclusive, in ascending order.
   *
   * @example LongStream.rangeClosed(1n, 3n).toArray() // => [ 1n, 2n, 3n ]
   */
  static rangeClosed(this: void, start: bigint, end: bigint): LongStream {
    return closedRange(requireLong(start), requireLong(end));
  }

  /** Converts this stream to a `Stream` of the same elements. */
  boxed(): Stream<bigint> {
    return new Stream(this.link());
  }

  /**
   * Returns a `Stream` of the results of applying `mapper` to each element.
   *
   * @example LongStream.of(1n, 2n).mapToObj((id) => `user ${id}`).toList() // => [ 'user 1', 'user 2' ]
   */
  mapToObj<U>(mapper: LongFunctionLike<U>): Stream<U> {
    return new Stream(this.mapWith(LongFunction, mapper));
  }

  /** Returns an `IntStream` of the results of applying `mapper` to each element. */
  mapToInt(mapper: LongToIntFunctionLike): IntStream {
    return new IntStream(this.mapWith(LongToIntFunction, mapper));
  }

  /** Returns a `DoubleStream` of the results of applying `mapper` to each element. */
  mapToDouble(mapper: LongToDoubleFunctionLike): DoubleStream {
    return new DoubleStream(this.mapWith(LongToDoubleFunction, mapper));
  }

  /** Converts this stream to a `DoubleStream`. Each element is rounded to the nearest `double`. */
  asDoubleStream(): DoubleStream {
    return new DoubleStream(this.link().widen((value) => Number(requireBigInt(value))));
  }

  /**
   * Returns the sum of the elements. As in Java, the sum wraps around at 64 bits.
   *
   * @example LongStream.of(1n, 2n, 3n).sum() // => 6n
   */
  sum(): bigint {
    return this.reduce(0n, Long.sum);
  }

  /**
   * Returns the average of the elements. The result is empty if the stream is empty.
   *
   * @example LongStream.of(1n, 2n).average().orElse(0) // => 1.5
   */
  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0 ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  /** Returns the count, sum, minimum, maximum and average of the elements, computed in one pass. */
  summaryStatistics(): LongSummaryStatistics {
    return this.summarize(new LongSummaryStatistics());
  }
}

function closedRange(first: bigint, last: bigint): LongStream {
  const values = iterated(
    first,
    (value) => value <= last,
    (value) => value + 1n,
  );
  return new LongStream(new Pipeline(values, true));
}

/** The types that are nested in `LongStream`. */
export namespace LongStream {
  /**
   * Builds a stream from elements that are added one at a time. After `build` has been called, every method
   * throws IllegalStateException.
   */
  export interface Builder extends LongConsumer {
    /** Adds `value`, and returns this builder. */
    add(value: bigint): Builder;
    /** Returns a stream of the elements that were added. */
    build(): LongStream;
  }

  /** The type of the mapper that `mapMulti` takes. */
  @FunctionalInterface
  export abstract class LongMapMultiConsumer extends Functional("accept", { arity: 2 }) {
    /** Wraps a function, or an object that has the functional method, in this interface. */
    declare static from: Factory<LongMapMultiConsumer>;
    /** An alias of `from`. */
    declare static of: typeof LongMapMultiConsumer.from;

    /** Passes the elements that replace `value` to `consumer`. */
    abstract accept(value: bigint, consumer: LongConsumer): void;
  }
}

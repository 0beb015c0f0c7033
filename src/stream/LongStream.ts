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

/** A lazy sequence of `long` values, which can be used once. */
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

  /** Returns a stream that reads `values` in place, and throws on reaching one that is not a `long`. */
  static from(this: void, values: Iterable<bigint>): LongStream {
    return new LongStream(Pipeline.from(values).map(requireLong));
  }

  /** Returns a stream of the arguments. */
  static of(this: void, ...values: bigint[]): LongStream {
    return new LongStream(values.map(requireLong));
  }

  /** Returns a stream of no elements. */
  static empty(this: void): LongStream {
    return LongStream.of();
  }

  /** Returns a builder, to add elements one by one. */
  static builder(this: void): LongStream.Builder {
    return builder(LongConsumer, LongStream.from, requireLong);
  }

  /** Returns the elements of `first` and then of `second`, and uses both up. Closing it closes both. */
  static concat(this: void, first: LongStream, second: LongStream): LongStream {
    return new LongStream(LongStream.joined(LongStream, first, second));
  }

  /** Returns the endless stream of the results of `supplier`. */
  static generate(this: void, supplier: LongSupplierLike): LongStream {
    return new LongStream(new Pipeline(generated(lambdaOf(LongSupplier, supplier))));
  }

  /** Returns the endless stream of `seed`, `next(seed)` and so on. */
  static iterate(this: void, seed: bigint, next: LongUnaryOperatorLike): LongStream;
  /** Returns the stream of `seed`, `next(seed)` and so on, for as long as they pass `hasNext`. */
  static iterate(
    this: void,
    seed: bigint,
    hasNext: LongPredicateLike,
    next: LongUnaryOperatorLike,
  ): LongStream;
  static iterate(this: void, seed: bigint, ...args: Iteration<bigint, LongUnaryOperatorLike>): LongStream {
    return new LongStream(iteratingPipeline(requireLong(seed), LongUnaryOperator, args));
  }

  /** Returns, in order, the numbers that are at least `start` and below `end`. */
  static range(this: void, start: bigint, end: bigint): LongStream {
    return between(requireLong(start), requireLong(end) - 1n);
  }

  /** Returns the numbers from `start` up to `end`, with `end`. */
  static rangeClosed(this: void, start: bigint, end: bigint): LongStream {
    return between(requireLong(start), requireLong(end));
  }

  /** Returns the same elements as a Stream. */
  boxed(): Stream<bigint> {
    return new Stream(this.link());
  }

  /** Replaces each element with the result of `mapper`, in a Stream. */
  mapToObj<U>(mapper: LongFunctionLike<U>): Stream<U> {
    return new Stream(this.mapWith(LongFunction, mapper));
  }

  /** Replaces each element with an `int`. */
  mapToInt(mapper: LongToIntFunctionLike): IntStream {
    return new IntStream(this.mapWith(LongToIntFunction, mapper));
  }

  /** Replaces each element with a `double`. */
  mapToDouble(mapper: LongToDoubleFunctionLike): DoubleStream {
    return new DoubleStream(this.mapWith(LongToDoubleFunction, mapper));
  }

  /** Returns the nearest `double` to each element. */
  asDoubleStream(): DoubleStream {
    return new DoubleStream(this.link().widen((value) => Number(requireBigInt(value))));
  }

  /** Returns the sum, wrapped to 64 bits. */
  sum(): bigint {
    return this.reduce(0n, Long.sum);
  }

  /** Returns the mean, which is empty if there is no element. */
  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0 ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  /** Returns the count, sum, least, greatest and mean, from one pass. */
  summaryStatistics(): LongSummaryStatistics {
    return this.summarize(new LongSummaryStatistics());
  }
}

function between(first: bigint, last: bigint): LongStream {
  const values = iterated(
    first,
    (value) => value <= last,
    (value) => value + 1n,
  );
  return new LongStream(new Pipeline(values, true));
}

/** The nested types of LongStream. */
export namespace LongStream {
  /** Takes elements one by one, until `build`. After that every method throws IllegalStateException. */
  export interface Builder extends LongConsumer {
    /** Adds `value`, and returns this builder. */
    add(value: bigint): Builder;
    /** Returns the stream of the elements. */
    build(): LongStream;
  }

  /** The mapper of `mapMulti`. */
  @FunctionalInterface
  export abstract class LongMapMultiConsumer extends Functional("accept", { arity: 2 }) {
    /** Adapts a lambda to this interface. */
    declare static from: Factory<LongMapMultiConsumer>;
    /** The same as `from`. */
    declare static of: typeof LongMapMultiConsumer.from;

    /** Gives `consumer` the elements that replace `value`. */
    abstract accept(value: bigint, consumer: LongConsumer): void;
  }
}

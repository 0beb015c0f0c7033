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

/** A lazy sequence of `double` values, which can be used once. It tells 0 from -0, and sorts NaN last. */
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

  /** Returns a stream that reads `values` in place, and throws on reaching one that is not a `double`. */
  static from(this: void, values: Iterable<number>): DoubleStream {
    return new DoubleStream(Pipeline.from(values).map(requireNumber));
  }

  /** Returns a stream of the arguments. */
  static of(this: void, ...values: number[]): DoubleStream {
    return new DoubleStream(values.map(requireNumber));
  }

  /** Returns a stream of no elements. */
  static empty(this: void): DoubleStream {
    return DoubleStream.of();
  }

  /** Returns a builder, to add elements one by one. */
  static builder(this: void): DoubleStream.Builder {
    return builder(DoubleConsumer, DoubleStream.from, requireNumber);
  }

  /** Returns the elements of `first` and then of `second`, and uses both up. Closing it closes both. */
  static concat(this: void, first: DoubleStream, second: DoubleStream): DoubleStream {
    return new DoubleStream(DoubleStream.joined(DoubleStream, first, second));
  }

  /** Returns the endless stream of the results of `supplier`. */
  static generate(this: void, supplier: DoubleSupplierLike): DoubleStream {
    return new DoubleStream(new Pipeline(generated(lambdaOf(DoubleSupplier, supplier))));
  }

  /** Returns the endless stream of `seed`, `next(seed)` and so on. */
  static iterate(this: void, seed: number, next: DoubleUnaryOperatorLike): DoubleStream;
  /** Returns the stream of `seed`, `next(seed)` and so on, for as long as they pass `hasNext`. */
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

  /** Returns the same elements as a Stream. */
  boxed(): Stream<number> {
    return new Stream(this.link());
  }

  /** Replaces each element with the result of `mapper`, in a Stream. */
  mapToObj<U>(mapper: DoubleFunctionLike<U>): Stream<U> {
    return new Stream(this.mapWith(DoubleFunction, mapper));
  }

  /** Replaces each element with an `int`. */
  mapToInt(mapper: DoubleToIntFunctionLike): IntStream {
    return new IntStream(this.mapWith(DoubleToIntFunction, mapper));
  }

  /** Replaces each element with a `long`. */
  mapToLong(mapper: DoubleToLongFunctionLike): LongStream {
    return new LongStream(this.mapWith(DoubleToLongFunction, mapper));
  }

  /** Returns the sum, compensated for rounding as Java's is. */
  sum(): number {
    return this.summaryStatistics().getSum();
  }

  /** Returns the mean, which is empty if there is no element. */
  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0 ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  /** Returns the count, sum, least, greatest and mean, from one pass. */
  summaryStatistics(): DoubleSummaryStatistics {
    return this.summarize(new DoubleSummaryStatistics());
  }
}

/** The nested types of DoubleStream. */
export namespace DoubleStream {
  /** Takes elements one by one, until `build`. After that every method throws IllegalStateException. */
  export interface Builder extends DoubleConsumer {
    /** Adds `value`, and returns this builder. */
    add(value: number): Builder;
    /** Returns the stream of the elements. */
    build(): DoubleStream;
  }

  /** The mapper of `mapMulti`. */
  @FunctionalInterface
  export abstract class DoubleMapMultiConsumer extends Functional("accept", { arity: 2 }) {
    /** Adapts a lambda to this interface. */
    declare static from: Factory<DoubleMapMultiConsumer>;
    /** The same as `from`. */
    declare static of: typeof DoubleMapMultiConsumer.from;

    /** Gives `consumer` the elements that replace `value`. */
    abstract accept(value: number, consumer: DoubleConsumer): void;
  }
}

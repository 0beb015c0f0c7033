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

/** A lazy sequence of `int` values, which can be used once. */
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

  /** Returns a stream that reads `values` in place, and throws on reaching one that is not an `int`. */
  static from(this: void, values: Iterable<number>): IntStream {
    return new IntStream(Pipeline.from(values).map(requireInt));
  }

  /** Returns a stream of the arguments. */
  static of(this: void, ...values: number[]): IntStream {
    return new IntStream(values.map(requireInt));
  }

  /** Returns a stream of no elements. */
  static empty(this: void): IntStream {
    return IntStream.of();
  }

  /** Returns a builder, to add elements one by one. */
  static builder(this: void): IntStream.Builder {
    return builder(IntConsumer, IntStream.from, requireInt);
  }

  /** Returns the elements of `first` and then of `second`, and uses both up. Closing it closes both. */
  static concat(this: void, first: IntStream, second: IntStream): IntStream {
    return new IntStream(IntStream.joined(IntStream, first, second));
  }

  /** Returns the endless stream of the results of `supplier`. */
  static generate(this: void, supplier: IntSupplierLike): IntStream {
    return new IntStream(new Pipeline(generated(lambdaOf(IntSupplier, supplier))));
  }

  /** Returns the endless stream of `seed`, `next(seed)` and so on. */
  static iterate(this: void, seed: number, next: IntUnaryOperatorLike): IntStream;
  /** Returns the stream of `seed`, `next(seed)` and so on, for as long as they pass `hasNext`. */
  static iterate(this: void, seed: number, hasNext: IntPredicateLike, next: IntUnaryOperatorLike): IntStream;
  static iterate(this: void, seed: number, ...args: Iteration<number, IntUnaryOperatorLike>): IntStream {
    return new IntStream(iteratingPipeline(requireInt(seed), IntUnaryOperator, args));
  }

  /** Returns, in order, the numbers that are at least `start` and below `end`. */
  static range(this: void, start: number, end: number): IntStream {
    return new IntStream(new Pipeline(new IntRange(requireInt(start), requireInt(end) - 1), true));
  }

  /** Returns the numbers from `start` up to `end`, with `end`. */
  static rangeClosed(this: void, start: number, end: number): IntStream {
    return new IntStream(new Pipeline(new IntRange(requireInt(start), requireInt(end)), true));
  }

  /** Returns the same elements as a Stream. */
  boxed(): Stream<number> {
    return new Stream(this.link());
  }

  /** Replaces each element with the result of `mapper`, in a Stream. */
  mapToObj<U>(mapper: IntFunctionLike<U>): Stream<U> {
    return new Stream(this.mapWith(IntFunction, mapper));
  }

  /** Replaces each element with a `long`. */
  mapToLong(mapper: IntToLongFunctionLike): LongStream {
    return new LongStream(this.mapWith(IntToLongFunction, mapper));
  }

  /** Replaces each element with a `double`. */
  mapToDouble(mapper: IntToDoubleFunctionLike): DoubleStream {
    return new DoubleStream(this.mapWith(IntToDoubleFunction, mapper));
  }

  /** Returns the same elements as `long` values. */
  asLongStream(): LongStream {
    return new LongStream(this.link().widen(longOf));
  }

  /** Returns the same elements as `double` values. */
  asDoubleStream(): DoubleStream {
    return new DoubleStream(this.link().widen(wholeOf));
  }

  /** Returns the least element, without its fraction. */
  override min(): OptionalInt {
    return this.map(wholeOf).reduce(Integer.min);
  }

  /** Returns the greatest element, without its fraction. */
  override max(): OptionalInt {
    return this.map(wholeOf).reduce(Integer.max);
  }

  /** Returns the sum of the elements without their fractions, wrapped to 32 bits. */
  sum(): number {
    let sum = 0;
    this.consume().run((value) => {
      // This is `Integer.sum`, less the check of the running total, which would double the time.
      sum = ((sum | 0) + (wholeOf(value) | 0)) | 0;
      return true;
    });
    return sum;
  }

  /** Returns the mean, which is empty if there is no element. */
  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0 ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  /** Returns the count, sum, least, greatest and mean, from one pass. */
  summaryStatistics(): IntSummaryStatistics {
    return this.summarize(new IntSummaryStatistics());
  }
}

/** The nested types of IntStream. */
export namespace IntStream {
  /** Takes elements one by one, until `build`. After that every method throws IllegalStateException. */
  export interface Builder extends IntConsumer {
    /** Adds `value`, and returns this builder. */
    add(value: number): Builder;
    /** Returns the stream of the elements. */
    build(): IntStream;
  }

  /** The mapper of `mapMulti`. */
  @FunctionalInterface
  export abstract class IntMapMultiConsumer extends Functional("accept", { arity: 2 }) {
    /** Adapts a lambda to this interface. */
    declare static from: Factory<IntMapMultiConsumer>;
    /** The same as `from`. */
    declare static of: typeof IntMapMultiConsumer.from;

    /** Gives `consumer` the elements that replace `value`. */
    abstract accept(value: number, consumer: IntConsumer): void;
  }
}

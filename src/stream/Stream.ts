import { lambdaOf } from "../core/adapters.js";
import { unexpected } from "../core/errors.js";
import type { Lambda } from "../core/types/basics.js";
import type { MapperIfObject, OnlyIfObject } from "../core/types/mappers.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.js";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.js";
import { Consumer } from "../function/Consumer.js";
import { DoubleConsumer } from "../function/DoubleConsumer.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { IntConsumer } from "../function/IntConsumer.js";
import { IntFunction, type IntFunctionLike } from "../function/IntFunction.js";
import { LongConsumer } from "../function/LongConsumer.js";
import type { PredicateLike } from "../function/Predicate.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { ToDoubleFunction, type ToDoubleFunctionLike } from "../function/ToDoubleFunction.js";
import { ToIntFunction, type ToIntFunctionLike } from "../function/ToIntFunction.js";
import { ToLongFunction, type ToLongFunctionLike } from "../function/ToLongFunction.js";
import { UnaryOperator, type UnaryOperatorLike } from "../function/UnaryOperator.js";
import { isPlainArray } from "../internal/collections/reading.js";
import { readyForAnyKey } from "../internal/keyed/methods.js";
import { orderNaturally } from "../internal/values/naturalOrder.js";
import { IllegalStateException } from "../lang/exceptions.js";
import { requireBigInt, requireInt, requireLong, requireNumber } from "../lang/primitives.js";
import type { ComparatorLike } from "../util/Comparator.js";
import { comparisonOf, greaterBy, lesserBy } from "../util/internal/comparing.js";
import { Optional } from "../util/Optional.js";
import { BaseStream, type Elements } from "./BaseStream.js";
import type { Collector } from "./Collector.js";
import { recipeOf } from "./collectors/recipe.js";
import { DoubleStream } from "./DoubleStream.js";
import { builder, iteratingPipeline, type Iteration } from "./factories.js";
import type { Gatherer } from "./Gatherer.js";
import { gathererPartsOf } from "./gatherers/parts.js";
import { IntStream } from "./IntStream.js";
import { LongStream } from "./LongStream.js";
import { gather } from "./pipeline/Gather.js";
import { Pipeline } from "./pipeline/Pipeline.js";
import { inNaturalOrder, Sort } from "./pipeline/Sort.js";
import { generated } from "./pipeline/sources.js";
import * as terminals from "./pipeline/terminals.js";

/**
 * A lazy sequence of values. A stream can be used only once.
 *
 * @example
 * const words = Stream.of("plum", "fig");
 * words.map((s) => s.length).toList() // => [ 4, 3 ]
 * words.count() // throws IllegalStateException
 */
export class Stream<out T> extends BaseStream<T> {
  /** @internal */
  constructor(origin: Pipeline<T> | T[]) {
    super(origin);
  }

  // `T[]` is listed separately, because the compiler infers from an array faster than from an iterable.
  /**
   * Returns a stream that reads `items` lazily, without copying them. Use it for Java's `collection.stream()`
   * and `Arrays.stream(array)`.
   *
   * @example Stream.from(new Map([["tea", 3]])).map(([key, n]) => `${n} ${key}`).toList() // => [ '3 tea' ]
   */
  static from<T>(this: void, items: T[] | Iterable<T>): Stream<T> {
    return new Stream(isPlainArray(items) ? items : Pipeline.from(items));
  }

  /**
   * Returns a stream of the arguments. An array counts as one element: to stream its contents, use
   * `Stream.from`.
   *
   * @example
   * Stream.of(1, 2).count() // => 2
   * Stream.of([1, 2]).count() // => 1
   */
  static of<T>(this: void, ...elements: T[]): Stream<T> {
    return Stream.from(elements);
  }

  /**
   * Returns a stream that contains only `element`, or an empty stream if `element` is null or undefined.
   *
   * @example
   * Stream.ofNullable(0).count() // => 1
   * Stream.ofNullable(undefined).count() // => 0
   */
  static ofNullable<T>(this: void, element: T): Stream<NonNullable<T>> {
    return Stream.from(element == null ? [] : [element]);
  }

  /** Returns an empty stream. */
  static empty<T = never>(this: void): Stream<T> {
    return Stream.from([]);
  }

  /**
   * Returns a builder, which creates a stream from elements that are added one at a time.
   *
   * @example Stream.builder<string>().add("a").add("b").build().toList() // => [ 'a', 'b' ]
   */
  static builder<T>(this: void): Stream.Builder<T> {
    return builder(Consumer<T>, Stream.from<T>);
  }

  /**
   * Returns a stream of the elements of `first`, followed by those of `second`. Neither stream can be used
   * again. Closing the result closes both.
   *
   * @example Stream.concat(Stream.of(1), Stream.of("a")).toList() // => [ 1, 'a' ]
   */
  static concat<T, U = T>(this: void, first: Stream<T>, second: Stream<U>): Stream<T | U> {
    return new Stream(Stream.joined<T | U>(Stream, first, second));
  }

  /**
   * Returns an infinite stream that calls `supplier` for each element.
   *
   * @example Stream.generate(() => "ha").limit(2).toList() // => [ 'ha', 'ha' ]
   */
  static generate<T>(this: void, supplier: SupplierLike<T>): Stream<T> {
    return new Stream(new Pipeline(generated(lambdaOf(Supplier, supplier))));
  }

  /** Returns the infinite stream `seed`, `next(seed)`, `next(next(seed))` and so on. */
  static iterate<T>(this: void, seed: T, next: UnaryOperatorLike<T>): Stream<T>;
  /**
   * Returns the stream `seed`, `next(seed)` and so on. It ends before the first value for which `hasNext` is
   * false.
   *
   * @example Stream.iterate(1, (n) => n < 10, (n) => n * 3).toList() // => [ 1, 3, 9 ]
   */
  static iterate<T>(this: void, seed: T, hasNext: PredicateLike<T>, next: UnaryOperatorLike<T>): Stream<T>;
  static iterate<T>(this: void, seed: T, ...args: Iteration<T, UnaryOperatorLike<T>>): Stream<T> {
    return new Stream(iteratingPipeline(seed, UnaryOperator, args));
  }

  /**
   * Keeps the elements that match a type guard, and narrows their type. The guard is a `Predicate.Guard`, or
   * any object whose `test` method is a type guard.
   */
  override filter<S extends T>(guard: { test: (value: T) => value is S }): Stream<S>;
  /** Keeps the elements that match a type guard, and narrows their type. */
  override filter<S extends T>(guard: (value: T) => value is S): Stream<S>;
  /**
   * Keeps the elements that match `predicate`. If `predicate` is a type guard, the element type is narrowed.
   *
   * @example Stream.of("a", null).filter(Objects.nonNull).map((s) => s.length).toList() // => [ 1 ]
   */
  override filter(predicate: PredicateLike<T>): this;
  override filter(predicate: PredicateLike<T>): this {
    return super.filter(predicate);
  }

  /** Replaces each element with the result of `mapper`. */
  map<R, F extends Lambda = Lambda>(mapper: MapperIfObject<T, R, F>, ...only: OnlyIfObject<F>): Stream<R>;
  /**
   * Replaces each element with the result of `mapper`.
   *
   * @example Stream.of("10", "10").map(parseInt).toList() // => [ 10, 10 ]
   */
  map<R>(mapper: (value: T) => R): Stream<R>;
  map<R>(mapper: FunctionLike<T, R>): Stream<R> {
    const apply = lambdaOf(Function, mapper);
    return new Stream(this.link().map(apply));
  }

  /**
   * Returns an `IntStream` of the results of applying `mapper` to each element. Operations such as `sum`
   * truncate a fractional result, as Java's integer division would have done.
   *
   * @example Stream.of(3, 3).mapToInt((n) => n / 2).sum() // => 2
   */
  mapToInt(mapper: ToIntFunctionLike<T>): IntStream {
    return new IntStream(this.unbox(lambdaOf(ToIntFunction, mapper), requireNumber));
  }

  /**
   * Returns a `LongStream` of the results of applying `mapper` to each element. `mapper` must return a
   * `bigint`.
   *
   * @example Stream.of(1, 2).mapToLong(BigInt).sum() // => 3n
   */
  mapToLong(mapper: ToLongFunctionLike<T>): LongStream {
    return new LongStream(this.unbox(lambdaOf(ToLongFunction, mapper), requireBigInt));
  }

  /** Returns a `DoubleStream` of the results of applying `mapper` to each element. */
  mapToDouble(mapper: ToDoubleFunctionLike<T>): DoubleStream {
    return new DoubleStream(this.unbox(lambdaOf(ToDoubleFunction, mapper), requireNumber));
  }

  private unbox<R>(apply: (element: T) => R, check: (result: R) => R): Pipeline<R> {
    return this.link().map(apply).map(check);
  }

  /**
   * Replaces each element with the contents of the stream or iterable that `mapper` returns. Each inner
   * stream is closed after use. A null result counts as empty.
   */
  flatMap<R, F extends Lambda = Lambda>(
    mapper: MapperIfObject<T, Elements<R>, F>,
    ...only: OnlyIfObject<F>
  ): Stream<R>;
  /**
   * Replaces each element with the contents of the stream or iterable that `mapper` returns. Each inner
   * stream is closed after use. A null result counts as empty.
   *
   * @example Stream.of("a b", "c").flatMap((line) => line.split(" ")).toList() // => [ 'a', 'b', 'c' ]
   */
  flatMap<R>(mapper: (value: T) => Elements<R>): Stream<R>;
  flatMap<R>(mapper: FunctionLike<T, Elements<R>>): Stream<R> {
    return new Stream(this.flatMapWith<R>(Stream, mapper));
  }

  /**
   * Returns an `IntStream` of the contents of the streams or iterables that `mapper` returns. Each inner
   * stream is closed after use. A null result counts as empty.
   */
  flatMapToInt(mapper: FunctionLike<T, Elements<number>>): IntStream {
    return new IntStream(this.flatMapWith<number>(IntStream, mapper, requireInt));
  }

  /**
   * Returns a `LongStream` of the contents of the streams or iterables that `mapper` returns. Each inner
   * stream is closed after use. A null result counts as empty.
   */
  flatMapToLong(mapper: FunctionLike<T, Elements<bigint>>): LongStream {
    return new LongStream(this.flatMapWith<bigint>(LongStream, mapper, requireLong));
  }

  /**
   * Returns a `DoubleStream` of the contents of the streams or iterables that `mapper` returns. Each inner
   * stream is closed after use. A null result counts as empty.
   */
  flatMapToDouble(mapper: FunctionLike<T, Elements<number>>): DoubleStream {
    return new DoubleStream(this.flatMapWith<number>(DoubleStream, mapper, requireNumber));
  }

  /**
   * Replaces each element with the values that `mapper` passes to the consumer in its second argument.
   *
   * @example Stream.of(1, 2).mapMulti<string>((n, out) => n > 1 && out.accept(`#${n}`)).toList() // => [ '#2' ]
   */
  mapMulti<R>(mapper: BiConsumerLike<T, Consumer<R>>): Stream<R> {
    return new Stream(this.mapMultiWith(Consumer<R>, mapper));
  }

  /** Returns an `IntStream` of the values that `mapper` passes to the consumer in its second argument. */
  mapMultiToInt(mapper: BiConsumerLike<T, IntConsumer>): IntStream {
    return new IntStream(this.mapMultiWith(IntConsumer, mapper));
  }

  /** Returns a `LongStream` of the values that `mapper` passes to the consumer in its second argument. */
  mapMultiToLong(mapper: BiConsumerLike<T, LongConsumer>): LongStream {
    return new LongStream(this.mapMultiWith(LongConsumer, mapper));
  }

  /** Returns a `DoubleStream` of the values that `mapper` passes to the consumer in its second argument. */
  mapMultiToDouble(mapper: BiConsumerLike<T, DoubleConsumer>): DoubleStream {
    return new DoubleStream(this.mapMultiWith(DoubleConsumer, mapper));
  }

  /**
   * Transforms the stream with `gatherer`, which is a custom intermediate operation. See `Gatherers` for the
   * built-in ones.
   *
   * @example Stream.of(1, 2, 3).gather(Gatherers.windowFixed(2)).toList() // => [ [ 1, 2 ], [ 3 ] ]
   */
  gather<A, R>(gatherer: Gatherer<T, A, R>): Stream<R> {
    const parts = gathererPartsOf(gatherer);
    return new Stream(gather(this.link(), gatherer, parts));
  }

  /**
   * Sorts the elements in natural order. The sort is stable.
   *
   * @example Stream.of(10, 9, 100).sorted().toList() // => [ 9, 10, 100 ]
   */
  sorted(): Stream<T>;
  /**
   * Sorts the elements with `comparator`. The sort is stable. The comparator may be called in a different
   * order than in Java.
   *
   * @example Stream.of("bb", "c", "a").sorted((a, b) => a.length - b.length).toList() // => [ 'c', 'a', 'bb' ]
   */
  sorted(comparator: ComparatorLike<T>): Stream<T>;
  sorted(...comparator: ComparatorLike<T>[]): Stream<T> {
    if (comparator.length === 0) return new Stream(inNaturalOrder(this.link(), orderNaturally));
    const stage = new Sort(comparisonOf(comparator[0]));
    return new Stream(this.link().transform(stage));
  }

  /**
   * Returns the elements as a frozen array. Modifying it throws JavaScript's TypeError, where Java throws
   * UnsupportedOperationException.
   *
   * @example Object.isFrozen(Stream.of(1).toList()) // => true
   */
  toList(): readonly T[] {
    return Object.freeze(this.toArray());
  }

  /**
   * Returns the elements as a new, mutable array.
   *
   * @example Stream.of(2, 1).sorted().toArray() // => [ 1, 2 ]
   */
  toArray(): T[];
  /**
   * Calls `generator` with the number of elements, and returns the array that it creates, filled with the
   * elements. Unlike in Java, `generator` is always called after the last element has been read.
   */
  toArray<A = T>(this: Stream<A>, generator: IntFunctionLike<NoInfer<A>[]>): A[];
  toArray(...generator: IntFunctionLike<T[]>[]): T[] {
    if (generator.length === 0) return terminals.toArray(this.consume());
    const allocate = lambdaOf(IntFunction, generator[0]);
    const elements = this.toArray();
    const array = allocate(elements.length);
    if (typeof array !== "object" || array?.length === undefined) {
      throw unexpected(array, "the generator to return an array");
    }
    if (array.length !== elements.length) {
      throw new IllegalStateException(
        `The generator must make an array of length ${elements.length}, not ${array.length}`,
      );
    }
    elements.forEach((element, i) => (array[i] = element));
    return array;
  }

  /**
   * Combines the elements from left to right with `accumulator`. Returns an empty Optional if the stream is
   * empty.
   *
   * @throws NullPointerException if the result is null.
   * @example
   * Stream.of(1, 2, 3).reduce(Integer.sum) // => Optional[6]
   * Stream.empty<number>().reduce(Integer.sum) // => Optional.empty
   */
  reduce<U = T>(this: Stream<U>, accumulator: BinaryOperatorLike<NoInfer<U>>): Optional<NonNullable<U>>;
  /** Combines the elements from left to right with `accumulator`, starting from `identity`. */
  reduce<U = T>(this: Stream<U>, identity: U, accumulator: BinaryOperatorLike<U>): U;
  /**
   * Combines the elements from left to right into a result of another type, starting from `identity`.
   * `combiner` is never called, because nothing runs in parallel.
   *
   * @example Stream.of("fig", "plum").reduce(0, (sum, s) => sum + s.length, Integer.sum) // => 7
   */
  reduce<U>(identity: U, accumulator: BiFunctionLike<U, T, U>, combiner: BinaryOperatorLike<U>): U;
  reduce(...args: [BinaryOperatorLike<T>] | [T, BinaryOperatorLike<T>, BinaryOperatorLike<T>?]): unknown {
    if (args.length === 1) {
      const apply = lambdaOf(BinaryOperator, args[0]);
      return terminals.reduce(this.consume(), apply, Optional);
    }
    const apply = lambdaOf(args.length === 2 ? BinaryOperator : BiFunction, args[1]);
    if (args.length === 3) lambdaOf(BinaryOperator, args[2]!);
    return terminals.fold(this.consume(), args[0], apply);
  }

  /**
   * Collects the elements with `collector`, and returns its result. See `Collectors` for the built-in
   * collectors.
   *
   * @example Stream.of("a", "b").collect(Collectors.joining("+")) // => a+b
   */
  collect<R, A = unknown>(collector: Collector<T, A, R>): R;
  /**
   * Creates a container with `supplier`, and adds each element to it with `accumulator`. `combiner` is never
   * called, because nothing runs in parallel.
   *
   * @example
   * Stream.of("a").collect((): string[] => [], (list, s) => list.push(s), (a, b) => a.push(...b)) // => [ 'a' ]
   */
  collect<R>(supplier: SupplierLike<R>, accumulator: BiConsumerLike<R, T>, combiner: BiConsumerLike<R, R>): R;
  collect<R>(
    ...args: [Collector<T, unknown, R>] | [SupplierLike<R>, BiConsumerLike<R, T>, BiConsumerLike<R, R>]
  ): R {
    if (args.length !== 1) return this.collectInto(...args);
    const { supply, accumulate, filler = terminals.fillerOf(accumulate), finish } = recipeOf(args[0]);
    return finish(readyForAnyKey(terminals.collect(this.consume(), supply, filler)));
  }

  /**
   * Returns the smallest element according to `comparator`, or an empty Optional if the stream is empty. If
   * several elements are equally small, it returns the first.
   *
   * @throws NullPointerException if that element is null.
   * @example Stream.of("b", "a", "cc").min(Comparator.comparing((s) => s.length)) // => Optional[b]
   */
  min(comparator: ComparatorLike<T>): Optional<NonNullable<T>> {
    return this.reduce(lesserBy(comparator));
  }

  /**
   * Returns the largest element according to `comparator`, or an empty Optional if the stream is empty. If
   * several elements are equally large, it returns the first.
   *
   * @throws NullPointerException if that element is null.
   * @example Stream.of(9, 10).max(Comparator.naturalOrder()) // => Optional[10]
   */
  max(comparator: ComparatorLike<T>): Optional<NonNullable<T>> {
    return this.reduce(greaterBy(comparator));
  }

  /**
   * Returns the first element, and reads no further. Returns an empty Optional if the stream is empty.
   *
   * @throws NullPointerException if the first element is null.
   * @example
   * Stream.of("fig", "plum").findFirst() // => Optional[fig]
   * Stream.of(null, 1).findFirst() // throws NullPointerException
   */
  findFirst(): Optional<NonNullable<T>> {
    return terminals.findFirst<T, Optional<NonNullable<T>>>(this.consume(), Optional);
  }

  /**
   * Returns an element, or an empty Optional if the stream is empty. In this library it behaves exactly like
   * `findFirst`.
   */
  findAny(): Optional<NonNullable<T>> {
    return this.findFirst();
  }
}

/** The types that are nested in `Stream`. */
export declare namespace Stream {
  /**
   * Builds a stream from elements that are added one at a time. After `build` has been called, every method
   * throws IllegalStateException.
   */
  interface Builder<T> extends Consumer<T> {
    /** Adds `element`, and returns this builder. */
    add(element: T): Builder<T>;
    /** Returns a stream of the elements that were added. */
    build(): Stream<T>;
  }
}

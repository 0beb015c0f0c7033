/// <reference lib="esnext.disposable" preserve="true" />
import { lambdaOf } from "../core/adapters.js";
import { unexpected } from "../core/errors.js";
import { INSPECT, outlineOf } from "../core/inspection.js";
import type { Class, Instantiable } from "../core/types/basics.js";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.js";
import { Consumer, type ConsumerLike } from "../function/Consumer.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { Predicate, type PredicateLike } from "../function/Predicate.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { isPlainArray, requireIterable } from "../internal/collections/reading.js";
import { noInstanceOf } from "../internal/values/instances.js";
import { hasMethod } from "../internal/values/kinds.js";
import { IllegalArgumentException, IllegalStateException } from "../lang/exceptions.js";
import { Runnable, type RunnableLike } from "../lang/Runnable.js";
import { close, runAll, sourceClosed } from "./pipeline/closing.js";
import { concat } from "./pipeline/concat.js";
import { FlatMap, type Inner } from "./pipeline/FlatMap.js";
import { Pipeline } from "./pipeline/Pipeline.js";
import * as stages from "./pipeline/stages.js";
import * as terminals from "./pipeline/terminals.js";

// A stream's fields have symbol keys, so that serializers skip them. They hold elements that a filter has not
// removed yet.
const ORIGIN = Symbol("origin");
const USAGE = Symbol("usage");

/**
 * The base class of the four streams. Nothing runs until a terminal operation is called. Then the elements
 * pass through every stage, one at a time. A stream can be used only once: a second operation on it throws
 * IllegalStateException.
 *
 * Each method checks its arguments first, so a stream can still be used after a call with an invalid
 * argument.
 */
export abstract class BaseStream<out T> implements Iterable<T> {
  /**
   * @internal An array source is wrapped in a pipeline only when one is needed. An inner stream of `flatMap`
   * is read without one.
   */
  declare private [ORIGIN]: Pipeline<unknown> | readonly unknown[];
  /**
   * @internal Whether this stream has been used or closed and, if so, whether it was the first stream of its
   * pipeline.
   */
  declare private [USAGE]: "unused" | "usedFirst" | "usedLater";

  /** Closes the stream at the end of a `using` block. */
  declare [Symbol.dispose]: () => void;

  static {
    // Where the realm has no Symbol.dispose, a compiled `using` looks under the registered symbol.
    const key: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");
    this.prototype[key] = function (this: BaseStream<unknown>) {
      this.close();
    };
  }

  /** @hidden Streams come from the static factories. */
  protected constructor(origin: unknown) {
    this[ORIGIN] = origin as Pipeline<unknown>;
    this[USAGE] = "unused";
  }

  private get pipeline(): Pipeline<unknown> {
    if (Array.isArray(this[ORIGIN])) this[ORIGIN] = Pipeline.from(this[ORIGIN]);
    return this[ORIGIN] as Pipeline<unknown>;
  }

  /**
   * Keeps the elements that match `predicate`.
   *
   * @example IntStream.of(1, 2, 3, 4).filter((n) => n % 2 === 0).toArray() // => [ 2, 4 ]
   * @example LongStream.of(1n, 2n, 3n).filter((n) => n > 1n).toArray() // => [ 2n, 3n ]
   * @example DoubleStream.of(0.5, 1.5).filter((x) => x > 1).toArray() // => [ 1.5 ]
   */
  filter(predicate: PredicateLike<T>): this {
    const test = lambdaOf(Predicate, predicate);
    return this.over(this.link().filter(test));
  }

  /**
   * Removes duplicates, and keeps the first occurrence of each element. Elements are compared with
   * `Objects.equals`, so plain objects are compared by reference.
   *
   * @example Stream.of([1, 2], [1, 2], [3]).distinct().toList() // => [ [ 1, 2 ], [ 3 ] ]
   * @example Stream.of({ id: 1 }, { id: 1 }).distinct().count() // => 2
   */
  distinct(): this {
    return this.over(this.link().addStage(stages.distinct()));
  }

  /**
   * Calls `action` with each element as it passes through this stage.
   *
   * @example Stream.of(1, 2, 3).peek(console.log).findFirst(); // => 1
   */
  peek(action: ConsumerLike<T>): this {
    const stage = stages.peek(lambdaOf(Consumer, action));
    return this.over(this.link().addStage(stage));
  }

  /**
   * Keeps the first `maxSize` elements, and then stops reading the source.
   *
   * @throws IllegalArgumentException if `maxSize` is negative.
   * @example Stream.iterate(1, (n) => n * 2).limit(4).toList() // => [ 1, 2, 4, 8 ]
   */
  limit(maxSize: number): this {
    const stage = stages.limit(requireCount(maxSize));
    return this.over(this.link().want(maxSize).addStage(stage));
  }

  /**
   * Drops the first `count` elements.
   *
   * @throws IllegalArgumentException if `count` is negative.
   * @example Stream.of("a", "b", "c", "d").skip(2).limit(1).toList() // => [ 'c' ]
   */
  skip(count: number): this {
    return requireCount(count) === 0 ? this : this.over(this.link().addStage(stages.skip(count)));
  }

  /**
   * Keeps elements while they match `predicate`, and stops at the first one that does not.
   *
   * @example Stream.of(1, 5, 2).takeWhile((n) => n < 3).toList() // => [ 1 ]
   */
  takeWhile(predicate: PredicateLike<T>): this {
    const stage = stages.takeWhile(lambdaOf(Predicate, predicate));
    return this.over(this.link().addStage(stage));
  }

  /**
   * Drops elements while they match `predicate`, and keeps all the rest.
   *
   * @example Stream.of(1, 5, 2).dropWhile((n) => n < 3).toList() // => [ 5, 2 ]
   */
  dropWhile(predicate: PredicateLike<T>): this {
    const stage = stages.dropWhile(lambdaOf(Predicate, predicate));
    return this.over(this.link().addStage(stage));
  }

  /**
   * Calls `action` with each element, in order. An `async` action is not awaited.
   *
   * @example Stream.of("a").forEach(console.log); // => a
   */
  forEach(action: ConsumerLike<T>): void {
    const accept = lambdaOf(Consumer, action);
    terminals.forEach(this.consume(), accept);
  }

  /** Calls `action` with each element, in order. In this library it behaves exactly like `forEach`. */
  forEachOrdered(action: ConsumerLike<T>): void {
    this.forEach(action);
  }

  /**
   * Returns the number of elements, as a `number` rather than Java's `long`. Every stage runs, even one that
   * Java would skip.
   */
  count(): number {
    let count = 0;
    this.consume().run(() => ++count > 0);
    return count;
  }

  /**
   * Returns whether any element matches `predicate`. It stops at the first match.
   *
   * @example Stream.iterate(1, (n) => n * 2).anyMatch((n) => n > 100) // => true
   */
  anyMatch(predicate: PredicateLike<T>): boolean {
    return this.someGives(predicate, true);
  }

  /**
   * Returns whether every element matches `predicate`. It stops at the first element that does not match. An
   * empty stream returns true.
   *
   * @example Stream.of(2, 4).allMatch((n) => n % 2 === 0) // => true
   */
  allMatch(predicate: PredicateLike<T>): boolean {
    return !this.someGives(predicate, false);
  }

  /**
   * Returns whether no element matches `predicate`. It stops at the first match. An empty stream returns
   * true.
   *
   * @example Stream.of(2, 4).noneMatch((n) => n < 0) // => true
   */
  noneMatch(predicate: PredicateLike<T>): boolean {
    return !this.someGives(predicate, true);
  }

  private someGives(predicate: PredicateLike<T>, answer: boolean): boolean {
    const test = lambdaOf(Predicate, predicate);
    return terminals.someGives(this.consume(), test, answer);
  }

  /**
   * Returns a JavaScript iterator, which computes each element on demand.
   *
   * @example Stream.of("a").iterator().next() // => { value: 'a', done: false }
   */
  iterator(): IterableIterator<T> {
    return this.consume().pull();
  }

  /** Lets `for...of` and spread read the stream, lazily. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.iterator();
  }

  /**
   * Registers a handler that `close` will run. A terminal operation does not close the stream.
   *
   * @example
   * const rows = Stream.of(1).onClose(() => console.log("closed"));
   * rows.count() // => 1
   * rows.close(); // => closed
   */
  onClose(handler: RunnableLike): this {
    this.requireUnused();
    const run = lambdaOf(Runnable, handler);
    (this.pipeline.closeHandlers ??= []).push(run);
    return this;
  }

  /**
   * Releases the source, and runs each close handler of the pipeline once. If a handler throws, the others
   * still run, and the first error is rethrown. Unlike in Java, later errors are not kept as suppressed
   * exceptions.
   */
  close(): void {
    const pipeline = this[USAGE] === "unused" ? this.link() : this.pipeline;
    // Do not release the source if a terminal operation or an iterator has taken the pipeline: it may not
    // have started reading yet.
    const isAbandoned = pipeline.state !== "taken";
    // As in Java, `s.filter(f).close()` leaves a collection source readable. Only closing `s` itself closes
    // it.
    if (this[USAGE] === "usedFirst" && pipeline.state === "linked") pipeline.state = "closed";
    runAll([() => isAbandoned && pipeline.release(), () => close(pipeline)]);
  }

  /** Marks the pipeline as parallel. It still runs in order, on one thread. */
  parallel(): this {
    this.pipeline.isParallel = true;
    return this;
  }

  /** Marks the pipeline as sequential, which undoes `parallel`. */
  sequential(): this {
    this.pipeline.isParallel = false;
    return this;
  }

  /** Tells whether the pipeline is marked as parallel. */
  isParallel(): boolean {
    return this.pipeline.isParallel === true;
  }

  /** Declares that the order of the elements does not matter. In this library they still keep their order. */
  unordered(): this {
    return this.over(this.link());
  }

  /** @internal */
  [INSPECT](): object {
    return outlineOf(this);
  }

  /** @internal Marks the stream as used, and returns its pipeline so that a stage can be added. */
  protected link(): Pipeline<T> {
    this.requireUnused();
    const { pipeline } = this;
    this[USAGE] = pipeline.state === "new" ? "usedFirst" : "usedLater";
    if (pipeline.state === "new") pipeline.state = "linked";
    return pipeline as Pipeline<T>;
  }

  /** @internal Marks the stream as used, and returns its pipeline so that it can be run. */
  protected consume(): Pipeline<T> {
    const pipeline = this.link();
    if (pipeline.state === "closed") throw sourceClosed();
    pipeline.state = "taken";
    return pipeline;
  }

  /** @internal Consumes two streams of the class `type`, and concatenates their pipelines. */
  protected static joined<T>(
    this: void,
    type: Class,
    first: BaseStream<T>,
    second: BaseStream<T>,
  ): Pipeline<T> {
    for (const stream of [first, second]) {
      if (!(stream instanceof type)) throw noInstanceOf(type.name, stream, `an instance of ${type.name}`);
    }
    return concat(first.consume(), second.consume());
  }

  /**
   * @internal Adds a `flatMap` stage for a stream of the class `type`. Inner elements are validated with
   * `check`, unless they come from a stream of that class.
   */
  protected flatMapWith<R>(
    type: Class,
    mapper: FunctionLike<T, Elements<R>>,
    check?: (element: unknown) => R,
  ): Pipeline<R> {
    const apply = lambdaOf(Function, mapper);
    const innerOf = (element: T): Inner => {
      const items = apply(element) ?? [];
      if (check === undefined && isPlainArray(items)) return items;
      if (items instanceof BaseStream && (check === undefined || items instanceof type)) {
        return items.asInner();
      }
      const inner = items instanceof BaseStream ? items.consume() : pipelineOf(requireElements(items));
      return check === undefined ? inner : inner.map(check);
    };
    return this.link().transform(new FlatMap(innerOf));
  }

  /** @internal Adds a `mapMulti` whose mapper takes a consumer of the class `consumer`. */
  protected mapMultiWith<R, C>(consumer: Instantiable<C>, mapper: BiConsumerLike<T, C>): Pipeline<R> {
    const stage = stages.mapMulti(consumer, lambdaOf(BiConsumer, mapper));
    return this.link().transform(stage);
  }

  /** @internal Implements `collect(supplier, accumulator, combiner)`. */
  protected collectInto<R>(
    supplier: SupplierLike<R>,
    accumulator: BiConsumerLike<R, T>,
    combiner: BiConsumerLike<R, R>,
  ): R {
    const supply = lambdaOf(Supplier, supplier);
    const accumulate = lambdaOf(BiConsumer, accumulator);
    lambdaOf(BiConsumer, combiner);
    return terminals.collect(this.consume(), supply, terminals.fillerOf(accumulate));
  }

  /** @internal Wraps `pipeline` in a stream of the same class as this one. */
  protected over(pipeline: Pipeline<T>): this {
    return new (this.constructor as new (pipeline: Pipeline<T>) => this)(pipeline);
  }

  /** Marks the stream as used, and returns its elements for `flatMap`. */
  private asInner(): Inner {
    if (!Array.isArray(this[ORIGIN])) return this.consume();
    this.requireUnused();
    this[USAGE] = "usedFirst";
    return this[ORIGIN] as Inner;
  }

  private requireUnused(): void {
    if (this[USAGE] !== "unused") {
      throw new IllegalStateException("stream has already been operated upon or closed");
    }
  }
}

/**
 * The result of a `flatMap` mapper: a stream, or any other iterable except a string. Null counts as empty.
 */
export type Elements<T> = (Iterable<T> & object) | null | undefined;

function requireElements(items: Iterable<unknown>): Iterable<unknown> {
  const expected = "the mapper to return a stream, or an iterable that is no string";
  if (typeof items === "string") throw unexpected(items, expected);
  return requireIterable(items, expected);
}

/** A stream from another copy of the library is read like any other iterable, but must also be closed. */
function pipelineOf(items: Iterable<unknown>): Pipeline<unknown> {
  const pipeline = Pipeline.from(items);
  if (hasMethod(items, "onClose") && hasMethod(items, "isParallel") && hasMethod(items, "close")) {
    pipeline.closeHandlers = [() => items.close()];
  }
  return pipeline;
}

function requireCount(count: number): number {
  if (typeof count !== "number" || Math.trunc(count) !== count) throw unexpected(count, "a whole number");
  if (count < 0) throw new IllegalArgumentException(`A count cannot be negative, but got ${count}`);
  return count;
}

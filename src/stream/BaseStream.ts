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

// A stream's fields are under symbols, which no serializer writes: they hold elements that a filter is yet to remove.
const ORIGIN = Symbol("origin");
const STATE = Symbol("state");

/**
 * What the four streams share. Nothing runs until a terminal operation, and then the elements pass one at a
 * time through every stage. A stream is used once: a second operation on it throws IllegalStateException.
 *
 * Each method checks its arguments before it uses the stream up, so a refused call leaves the stream intact.
 */
export abstract class BaseStream<out T> implements Iterable<T> {
  /** @internal An array stands for itself until a pipeline is needed, which for an inner stream of `flatMap` is never. */
  declare private [ORIGIN]: Pipeline<unknown> | readonly unknown[];
  /** @internal Whether this stream is used up or closed, and whether it was then the first of its pipeline's. */
  declare private [STATE]: "unused" | "usedFirst" | "usedLater";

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
    this[STATE] = "unused";
  }

  private get pipeline(): Pipeline<unknown> {
    if (Array.isArray(this[ORIGIN])) this[ORIGIN] = Pipeline.from(this[ORIGIN]);
    return this[ORIGIN] as Pipeline<unknown>;
  }

  /** Keeps the elements that pass `predicate`. */
  filter(predicate: PredicateLike<T>): this {
    const test = lambdaOf(Predicate, predicate);
    return this.over(this.link().filter(test));
  }

  /**
   * Keeps the first of each group of equal elements.
   *
   * @example
   * Stream.of<unknown>([1], [1], { id: 1 }, { id: 1 }).distinct().toList() // => [ [ 1 ], { id: 1 }, { id: 1 } ]
   */
  distinct(): this {
    return this.over(this.link().select(stages.distinct()));
  }

  /**
   * Gives each element to `action` as it passes.
   *
   * @example Stream.of(1, 2, 3).peek(console.log).findFirst(); // => 1
   */
  peek(action: ConsumerLike<T>): this {
    const stage = stages.peek(lambdaOf(Consumer, action));
    return this.over(this.link().select(stage));
  }

  /**
   * Keeps the first `maxSize` elements, and asks the source for no more.
   *
   * @throws IllegalArgumentException if `maxSize` is negative.
   * @example Stream.iterate(1, (n) => n * 2).limit(4).toList() // => [ 1, 2, 4, 8 ]
   */
  limit(maxSize: number): this {
    const stage = stages.limit(requireCount(maxSize));
    return this.over(this.link().want(maxSize).select(stage));
  }

  /**
   * Drops the first `count` elements.
   *
   * @throws IllegalArgumentException if `count` is negative.
   * @example Stream.of("a", "b", "c", "d").skip(2).limit(1).toList() // => [ 'c' ]
   */
  skip(count: number): this {
    return requireCount(count) === 0 ? this : this.over(this.link().select(stages.skip(count)));
  }

  /**
   * Keeps the elements before the first that fails `predicate`, and stops there.
   *
   * @example Stream.of(1, 5, 2).takeWhile((n) => n < 3).toList() // => [ 1 ]
   */
  takeWhile(predicate: PredicateLike<T>): this {
    const stage = stages.takeWhile(lambdaOf(Predicate, predicate));
    return this.over(this.link().select(stage));
  }

  /**
   * Drops the elements before the first that fails `predicate`.
   *
   * @example Stream.of(1, 5, 2).dropWhile((n) => n < 3).toList() // => [ 5, 2 ]
   */
  dropWhile(predicate: PredicateLike<T>): this {
    const stage = stages.dropWhile(lambdaOf(Predicate, predicate));
    return this.over(this.link().select(stage));
  }

  /**
   * Gives each element to `action`, in order. It does not await an `async` action.
   *
   * @example Stream.of("a").forEach(console.log); // => a
   */
  forEach(action: ConsumerLike<T>): void {
    const accept = lambdaOf(Consumer, action);
    terminals.forEach(this.consume(), accept);
  }

  /** The same as `forEach`. */
  forEachOrdered(action: ConsumerLike<T>): void {
    this.forEach(action);
  }

  /**
   * Returns the number of elements. Every stage runs, even where Java would skip it. It is a `number`, where Java's is
   * a `long`.
   */
  count(): number {
    let count = 0;
    this.consume().run(() => ++count > 0);
    return count;
  }

  /**
   * Tells whether some element passes `predicate`, and stops at the first that does.
   *
   * @example Stream.iterate(1, (n) => n * 2).anyMatch((n) => n > 100) // => true
   */
  anyMatch(predicate: PredicateLike<T>): boolean {
    return this.someGives(predicate, true);
  }

  /**
   * Tells whether every element passes `predicate`, and stops at the first that does not.
   *
   * @example Stream.empty().allMatch(() => false) // => true
   */
  allMatch(predicate: PredicateLike<T>): boolean {
    return !this.someGives(predicate, false);
  }

  /**
   * Tells whether no element passes `predicate`, and stops at the first that does.
   *
   * @example Stream.empty().noneMatch(() => true) // => true
   */
  noneMatch(predicate: PredicateLike<T>): boolean {
    return !this.someGives(predicate, true);
  }

  private someGives(predicate: PredicateLike<T>, answer: boolean): boolean {
    const test = lambdaOf(Predicate, predicate);
    return terminals.someGives(this.consume(), test, answer);
  }

  /**
   * Returns a JavaScript iterator, which computes each element when it is asked for.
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
   * Adds a handler for `close`. A terminal operation does not close a stream.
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
   * Releases the source, and runs the pipeline's close handlers once. If some throw, all run and the first error is
   * thrown. Unlike in Java, the others are not kept as suppressed.
   */
  close(): void {
    const pipeline = this[STATE] === "unused" ? this.link() : this.pipeline;
    // The source stays as it is for a terminal operation, or an iterator, that has yet to start on it.
    const isAbandoned = pipeline.state !== "taken";
    // As in Java, closing a later stream than the source's own leaves a collection readable.
    if (this[STATE] === "usedFirst" && pipeline.state === "linked") pipeline.state = "closed";
    runAll([() => isAbandoned && pipeline.release(), () => close(pipeline)]);
  }

  /** Marks the pipeline as parallel. It still runs in order, on one thread. */
  parallel(): this {
    this.pipeline.isParallel = true;
    return this;
  }

  /** Undoes `parallel`. */
  sequential(): this {
    this.pipeline.isParallel = false;
    return this;
  }

  /** Tells whether the pipeline is marked as parallel. */
  isParallel(): boolean {
    return this.pipeline.isParallel === true;
  }

  /** Says that order does not matter. The elements keep theirs all the same. */
  unordered(): this {
    return this.over(this.link());
  }

  /** @internal */
  [INSPECT](): object {
    return outlineOf(this);
  }

  /** @internal Uses the stream up, and returns its pipeline for a stage to be added. */
  protected link(): Pipeline<T> {
    this.requireUnused();
    const { pipeline } = this;
    this[STATE] = pipeline.state === "new" ? "usedFirst" : "usedLater";
    if (pipeline.state === "new") pipeline.state = "linked";
    return pipeline as Pipeline<T>;
  }

  /** @internal Uses the stream up, and returns its pipeline to be run. */
  protected consume(): Pipeline<T> {
    const pipeline = this.link();
    if (pipeline.state === "closed") throw sourceClosed();
    pipeline.state = "taken";
    return pipeline;
  }

  /** @internal Uses up two streams of the class `type`, and joins their pipelines. */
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

  /** @internal Adds a `flatMap` to the class `type`. What comes from another source must pass `check`. */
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

  /** @internal The `collect` of three functions. */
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

  /** @internal Returns a stream of this one's kind. */
  protected over(pipeline: Pipeline<T>): this {
    return new (this.constructor as new (pipeline: Pipeline<T>) => this)(pipeline);
  }

  /** Uses the stream up, and returns its elements for `flatMap`. */
  private asInner(): Inner {
    if (!Array.isArray(this[ORIGIN])) return this.consume();
    this.requireUnused();
    this[STATE] = "usedFirst";
    return this[ORIGIN] as Inner;
  }

  private requireUnused(): void {
    if (this[STATE] !== "unused") {
      throw new IllegalStateException("stream has already been operated upon or closed");
    }
  }
}

/** What the mapper of `flatMap` gives: a stream or any other iterable but a string. Null counts as empty. */
export type Elements<T> = (Iterable<T> & object) | null | undefined;

function requireElements(items: Iterable<unknown>): Iterable<unknown> {
  const expected = "the mapper to return a stream, or an iterable that is no string";
  if (typeof items === "string") throw unexpected(items, expected);
  return requireIterable(items, expected);
}

/** A stream from another copy of the library is read as any iterable, and is closed as any stream. */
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

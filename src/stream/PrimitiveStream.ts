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

/** @internal What tells one primitive stream from another. */
export interface Primitive<T, O, C> {
  readonly unaryOperator: Class;
  readonly binaryOperator: Class;
  readonly consumer: Instantiable<C>;
  readonly optional: terminals.OptionalClass<T, O>;
  readonly check: (value: unknown) => T;
  readonly math: Record<"min" | "max", (a: T, b: T) => T> & { compare: (a: T, b: T) => number };
}

/**
 * What the three primitive streams share.
 *
 * @typeParam T - The type of an element.
 * @typeParam M - The functional method of the operators on it, such as `applyAsInt`.
 * @typeParam O - Its Optional.
 * @typeParam C - Its consumer.
 */
export abstract class PrimitiveStream<T, M extends string, O, C> extends BaseStream<T> {
  /** @internal A getter, because the Optionals and the streams import each other. */
  protected abstract get primitive(): Primitive<T, O, C>;

  /** Replaces each element with the result of `mapper`. */
  map(mapper: Like<M, (value: T) => T>): this {
    return this.over(this.mapWith(this.primitive.unaryOperator, mapper));
  }

  /** Replaces each element with those of an iterable, or of a stream, which is closed after use. Null counts as empty. */
  flatMap(mapper: FunctionLike<T, Elements<T>>): this {
    return this.over(this.flatMapWith<T>(this.constructor, mapper, this.primitive.check));
  }

  /** Replaces each element with those that `mapper` gives to its consumer. */
  mapMulti(mapper: BiConsumerLike<T, C>): this {
    return this.over(this.mapMultiWith(this.primitive.consumer, mapper));
  }

  /** Keeps the first of each group of equal elements. */
  override distinct(): this {
    // A Set takes -0 for 0, so it stands in under another name where the two differ.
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

  /** Combines the elements from the left. The result is empty if they are. */
  reduce(operator: Like<M, (left: T, right: T) => T>): O;
  /** Combines the elements from the left, starting from `identity`. */
  reduce(identity: T, operator: Like<M, (left: T, right: T) => T>): T;
  reduce(...args: unknown[]): O | T {
    const { binaryOperator, optional } = this.primitive;
    const apply: (left: T, right: T) => T = lambdaOf(binaryOperator, args.at(-1) as never);
    return args.length === 1
      ? terminals.reduce(this.consume(), apply, optional)
      : terminals.fold(this.consume(), args[0] as T, apply);
  }

  /** Adds the elements to a container from `supplier`. `combiner` is never called: nothing runs in parallel. */
  collect<R>(
    supplier: SupplierLike<R>,
    accumulator: BiConsumerLike<R, T>,
    combiner: BiConsumerLike<R, R>,
  ): R {
    return this.collectInto(supplier, accumulator, combiner);
  }

  /** Returns the least element. */
  min(): O {
    return terminals.reduce(this.consume(), this.primitive.math.min, this.primitive.optional);
  }

  /** Returns the greatest element. */
  max(): O {
    return terminals.reduce(this.consume(), this.primitive.math.max, this.primitive.optional);
  }

  /** Returns the first element, and stops there. */
  findFirst(): O {
    return terminals.findFirst(this.consume(), this.primitive.optional);
  }

  /** The same as `findFirst`. */
  findAny(): O {
    return this.findFirst();
  }

  /** @internal Adds a map by a `mapper` of the functional type `type`. */
  protected mapWith<R>(type: Class, mapper: unknown): Pipeline<R> {
    const apply: (element: T) => R = lambdaOf(type, mapper as never);
    return this.link().map(apply);
  }

  /** @internal Gives every element to `statistics`, and returns them. */
  protected summarize<S extends { accept(value: T): void }>(statistics: S): S {
    terminals.forEach(this.consume(), (element) => statistics.accept(element));
    return statistics;
  }
}

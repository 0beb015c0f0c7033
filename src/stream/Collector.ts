import { lambdaOf } from "../core/adapters.js";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunction } from "../function/BiFunction.js";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { collectorOf, IDENTITY_FINISH, itself, traitsOf } from "./collectors/recipe.js";

/**
 * Reduces elements of the type `T` to an `R`, by way of a mutable container `A`.
 *
 * Java's `Collector<T, ?, R>` is `Collector<T, unknown, R>`. The type parameter `S` of the methods is what lets
 * every container type fit that; callers and subclasses can read it as `A`.
 */
export abstract class Collector<in T, out A, out R> {
  /** Returns the function that makes an empty container. */
  abstract supplier(): Supplier<A>;

  /** Returns the function that adds an element to a container. */
  abstract accumulator<S extends A>(): BiConsumer<S, T>;

  /** Returns the function that merges two containers. No stream calls it: nothing runs in parallel. */
  abstract combiner<S extends A>(): BiFunction<S, S, A>;

  /** Returns the function that turns the container into the result. */
  abstract finisher<S extends A>(): Function<S, R>;

  /** Returns what the collector promises about itself. */
  abstract characteristics(): ReadonlySet<Collector.Characteristics>;

  /** Returns a collector whose container is its result. */
  static of<T, R>(
    this: void,
    supplier: SupplierLike<R>,
    accumulator: BiConsumerLike<R, T>,
    combiner: BinaryOperatorLike<R>,
    ...characteristics: Collector.Characteristics[]
  ): Collector<T, R, R>;
  /** Returns a collector whose result is what `finisher` makes of its container. */
  static of<T, A, R>(
    this: void,
    supplier: SupplierLike<A>,
    accumulator: BiConsumerLike<A, T>,
    combiner: BinaryOperatorLike<A>,
    finisher: FunctionLike<A, R>,
    ...characteristics: Collector.Characteristics[]
  ): Collector<T, A, R>;
  static of<T, A>(
    this: void,
    supplier: SupplierLike<A>,
    accumulator: BiConsumerLike<A, T>,
    combiner: BinaryOperatorLike<A>,
    ...rest: unknown[]
  ): Collector<T, A, unknown> {
    const hasFinisher = rest.length > 0 && typeof rest[0] !== "string";
    return collectorOf({
      supply: lambdaOf(Supplier, supplier),
      accumulate: lambdaOf(BiConsumer, accumulator),
      combine: lambdaOf(BinaryOperator, combiner),
      finish: hasFinisher ? lambdaOf(Function, rest[0] as FunctionLike<A, unknown>) : itself,
      traits: hasFinisher ? traitsOf(rest.slice(1)) : traitsOf(rest) | IDENTITY_FINISH,
    });
  }
}

/** The nested types of Collector. */
export namespace Collector {
  /** What a collector can promise about itself. */
  export enum Characteristics {
    /** One container can be shared between threads. It has no effect here. */
    CONCURRENT = "CONCURRENT",
    /** The order of the elements does not matter. It has no effect here. */
    UNORDERED = "UNORDERED",
    /** The container is the result, so the finisher is not called. */
    IDENTITY_FINISH = "IDENTITY_FINISH",
  }
}

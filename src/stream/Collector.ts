import { lambdaOf } from "../core/adapters.js";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunction } from "../function/BiFunction.js";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { collectorOf, IDENTITY_FINISH, itself, traitsOf } from "./collectors/recipe.js";

/**
 * Reduces elements of type `T` to a result of type `R`, by accumulating them in a mutable container of type
 * `A`.
 *
 * For Java's `Collector<T, ?, R>`, write `Collector<T, unknown, R>`. The methods have a type parameter `S`
 * only so that every collector is assignable to that type. You can read `S` as `A`.
 */
export abstract class Collector<in T, out A, out R> {
  /** Returns the function that creates an empty container. */
  abstract supplier(): Supplier<A>;

  /** Returns the function that adds an element to a container. */
  abstract accumulator<S extends A>(): BiConsumer<S, T>;

  /**
   * Returns the function that merges two containers. Streams never call that function, because nothing runs
   * in parallel.
   */
  abstract combiner<S extends A>(): BiFunction<S, S, A>;

  /** Returns the function that turns the container into the result. */
  abstract finisher<S extends A>(): Function<S, R>;

  /** Returns the characteristics of this collector, such as `IDENTITY_FINISH`. */
  abstract characteristics(): ReadonlySet<Collector.Characteristics>;

  /** Creates a collector from its functions. The container that `supplier` creates is also the result. */
  static of<T, R>(
    this: void,
    supplier: SupplierLike<R>,
    accumulator: BiConsumerLike<R, T>,
    combiner: BinaryOperatorLike<R>,
    ...characteristics: Collector.Characteristics[]
  ): Collector<T, R, R>;
  /** Creates a collector from its functions. `finisher` converts the container to the result. */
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

/** The types that are nested in `Collector`. */
export namespace Collector {
  /** The properties that a collector can declare. */
  export enum Characteristics {
    /** One container can be shared between threads. This has no effect in this library. */
    CONCURRENT = "CONCURRENT",
    /** The order of the elements does not matter. This has no effect in this library. */
    UNORDERED = "UNORDERED",
    /** The container is the result, so the finisher is not called. */
    IDENTITY_FINISH = "IDENTITY_FINISH",
  }
}

import { lambdaOf } from "../core/adapters.js";
import { unexpected } from "../core/errors.js";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunction } from "../function/BiFunction.js";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { hasMethod } from "../lang/equality.js";
import { unmodifiable } from "../util/collections.js";
import type { Accept } from "./pipeline/Sink.js";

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
      traits: (hasFinisher ? rest.slice(1) : [...rest, IDENTITY_FINISH]).map(requireCharacteristic),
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

/** @internal */
export const { CONCURRENT, UNORDERED, IDENTITY_FINISH } = Collector.Characteristics;

function requireCharacteristic(value: unknown): Collector.Characteristics {
  const known = [CONCURRENT, UNORDERED, IDENTITY_FINISH].find((characteristic) => characteristic === value);
  if (known === undefined) throw unexpected(value, "one of Collector.Characteristics");
  return known;
}

/** @internal A collector as plain functions. */
export interface Recipe<T, A, R> {
  readonly supply: () => A;
  readonly accumulate: (container: A, element: T) => void;
  /** A quicker `accumulate` for a container that nothing else will touch until the stream ends. */
  readonly filler?: (container: A) => Accept<T>;
  readonly combine: (left: A, right: A) => A;
  readonly finish: (container: A) => R;
  readonly traits: readonly Collector.Characteristics[];
}

/** @internal The finisher of a collector whose container is its result. */
export function itself<A>(container: A): A {
  return container;
}

class RecipeCollector<T, A, R> extends Collector<T, A, R> {
  constructor(readonly recipe: Recipe<T, A, R>) {
    super();
  }

  supplier(): Supplier<A> {
    return Supplier.from(this.recipe.supply);
  }

  accumulator(): BiConsumer<A, T> {
    return BiConsumer.from(this.recipe.accumulate);
  }

  combiner(): BinaryOperator<A> {
    return BinaryOperator.from(this.recipe.combine);
  }

  finisher(): Function<A, R> {
    return Function.from(this.recipe.finish);
  }

  characteristics(): ReadonlySet<Collector.Characteristics> {
    return unmodifiable(new Set(this.recipe.traits));
  }
}

/** @internal */
export function collectorOf<T, A, R>(recipe: Recipe<T, A, R>): Collector<T, A, R> {
  return new RecipeCollector(recipe);
}

const METHODS = ["supplier", "accumulator", "combiner", "finisher", "characteristics"];

/** @internal Takes a collector apart. Its `finish` is `itself` where it promises IDENTITY_FINISH. */
export function recipeOf<T, A, R>(collector: Collector<T, A, R>): Recipe<T, A, R> {
  const recipe =
    collector instanceof RecipeCollector ? (collector.recipe as Recipe<T, A, R>) : askFor(collector);
  return recipe.finish !== itself && recipe.traits.includes(IDENTITY_FINISH)
    ? { ...recipe, finish: itself as (container: A) => R }
    : recipe;
}

function askFor<T, A, R>(collector: Collector<T, A, R>): Recipe<T, A, R> {
  if (!METHODS.every((name) => hasMethod(collector, name))) throw unexpected(collector, "a Collector");
  const traits = [...collector.characteristics()];
  return {
    supply: lambdaOf(Supplier, collector.supplier() as SupplierLike<A>),
    accumulate: lambdaOf(BiConsumer, collector.accumulator() as BiConsumerLike<A, T>),
    combine: lambdaOf(BinaryOperator, collector.combiner() as BinaryOperatorLike<A>),
    finish: traits.includes(IDENTITY_FINISH)
      ? (itself as (container: A) => R)
      : lambdaOf(Function, collector.finisher() as FunctionLike<A, R>),
    traits,
  };
}

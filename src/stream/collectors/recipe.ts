/** Converts between a `Collector` and a recipe, which is the same collector as plain functions. */
import { lambdaOf } from "../../core/adapters.js";
import { unexpected } from "../../core/errors.js";
import { INSPECT } from "../../core/inspection.js";
import { BiConsumer, type BiConsumerLike } from "../../function/BiConsumer.js";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.js";
import { Function, type FunctionLike } from "../../function/Function.js";
import { Supplier, type SupplierLike } from "../../function/Supplier.js";
import { readyForAnyKey } from "../../internal/keyed/methods.js";
import { hasMethod } from "../../internal/values/kinds.js";
import { unmodifiable } from "../../util/internal/unmodifiable.js";
import { Collector } from "../Collector.js";
import type { Accept } from "../pipeline/Sink.js";

/** The characteristics in Java's order. A recipe has them as the bits below. */
const CHARACTERISTICS = ["CONCURRENT", "UNORDERED", "IDENTITY_FINISH"];
export const CONCURRENT = 1;
export const UNORDERED = 2;
export const IDENTITY_FINISH = 4;

export function traitsOf(characteristics: unknown[]): number {
  let traits = 0;
  for (const characteristic of characteristics) {
    const index = CHARACTERISTICS.indexOf(characteristic as string);
    if (index < 0) throw unexpected(characteristic, "one of Collector.Characteristics");
    traits |= 1 << index;
  }
  return traits;
}

/** A collector as plain functions. */
export interface Recipe<T, A, R> {
  readonly supply: () => A;
  readonly accumulate: (container: A, element: T) => void;
  /** A faster alternative to `accumulate`, for a container that no other code uses until the stream ends. */
  readonly filler?: (container: A) => Accept<T>;
  readonly combine: (left: A, right: A) => A;
  readonly finish: (container: A) => R;
  readonly traits: number;
}

/** The finisher of a collector whose container is its result. */
export function itself<A>(container: A): A {
  return container;
}

const RECIPE = Symbol("recipe");

/**
 * The collector that was created with the recipe. A proxy, a copy or an `Object.create` of it exposes the
 * same recipe, but may override methods, so `isUntouched` checks the owner.
 */
const OWNER = Symbol("owner");

type WithRecipe<T, A, R> = Collector<T, A, R> & { [RECIPE]?: Recipe<T, A, R>; [OWNER]?: unknown };

/**
 * The subclass is made on first use, because `Collector` imports this module and may not exist yet when it
 * loads.
 */
let RecipeCollector: ReturnType<typeof defineRecipeCollector> | undefined;

export function collectorOf<T, A, R>(recipe: Recipe<T, A, R>): Collector<T, A, R> {
  return new (RecipeCollector ??= defineRecipeCollector())(recipe);
}

/** Returns the collector of `recipe` with another finisher. */
export function finishing<T, A, R>(
  recipe: Recipe<T, A, unknown>,
  finish: (container: A) => R,
): Collector<T, A, R> {
  const { supply, accumulate, filler, combine, traits } = recipe;
  return collectorOf({ supply, accumulate, filler, combine, finish, traits: traits & ~IDENTITY_FINISH });
}

function defineRecipeCollector(): new <T, A, R>(recipe: Recipe<T, A, R>) => Collector<T, A, R> {
  return class RecipeCollector<T, A, R> extends Collector<T, A, R> {
    readonly [RECIPE]: Recipe<T, A, R>;
    readonly [OWNER]: unknown = this;

    constructor(recipe: Recipe<T, A, R>) {
      super();
      this[RECIPE] = recipe;
    }

    supplier(): Supplier<A> {
      return Supplier.from(this[RECIPE].supply);
    }

    accumulator(): BiConsumer<A, T> {
      return BiConsumer.from(this[RECIPE].accumulate);
    }

    combiner(): BinaryOperator<A> {
      return BinaryOperator.from(this[RECIPE].combine);
    }

    finisher(): Function<A, R> {
      return Function.from(this[RECIPE].finish);
    }

    characteristics(): ReadonlySet<Collector.Characteristics> {
      const names = CHARACTERISTICS.filter((_, index) => this[RECIPE].traits & (1 << index));
      return unmodifiable(new Set(names as Collector.Characteristics[]));
    }

    [INSPECT](): string {
      return "Collector {}";
    }
  };
}

const METHODS = ["supplier", "accumulator", "combiner", "finisher", "characteristics"];

/** Returns the recipe of a collector. If the collector declares IDENTITY_FINISH, `finish` is `itself`. */
export function recipeOf<T, A, R>(collector: Collector<T, A, R>): Recipe<T, A, R> {
  const recipe = isUntouched(collector)
    ? (collector as WithRecipe<T, A, R>)[RECIPE]!
    : askForRecipe(collector);
  const skipsFinish = recipe.traits & IDENTITY_FINISH && recipe.finish !== itself;
  return skipsFinish ? { ...recipe, finish: itself as (container: A) => R } : recipe;
}

/**
 * Like `recipeOf`, for a downstream collector that may receive no elements, as in
 * `filtering(() => false, toSet())`. Each container goes through `readyForAnyKey`. Otherwise, if the user
 * froze the empty set and then called `add([1])`, `has([1])` would be false.
 */
export function recipeOfPossiblyEmpty<T, A, R>(collector: Collector<T, A, R>): Recipe<T, A, R> {
  const recipe = recipeOf(collector);
  const { supply } = recipe;
  return { ...recipe, supply: () => readyForAnyKey(supply()) };
}

/**
 * Whether `collector` was created by `collectorOf`, and none of its methods has been replaced, as a test spy
 * would do.
 */
function isUntouched(collector: WithRecipe<never, unknown, unknown>): boolean {
  if (collector == null || collector[OWNER] !== collector) return false;
  const own = RecipeCollector!.prototype as typeof collector;
  return (
    collector.supplier === own.supplier &&
    collector.accumulator === own.accumulator &&
    collector.combiner === own.combiner &&
    collector.finisher === own.finisher &&
    collector.characteristics === own.characteristics
  );
}

function askForRecipe<T, A, R>(collector: Collector<T, A, R>): Recipe<T, A, R> {
  if (!METHODS.every((name) => hasMethod(collector, name))) throw unexpected(collector, "a Collector");
  const traits = traitsOf([...collector.characteristics()].filter((name) => CHARACTERISTICS.includes(name)));
  return {
    supply: lambdaOf(Supplier, collector.supplier() as SupplierLike<A>),
    accumulate: lambdaOf(BiConsumer, collector.accumulator() as BiConsumerLike<A, T>),
    combine: lambdaOf(BinaryOperator, collector.combiner() as BinaryOperatorLike<A>),
    finish:
      traits & IDENTITY_FINISH
        ? (itself as (container: A) => R)
        : lambdaOf(Function, collector.finisher() as FunctionLike<A, R>),
    traits,
  };
}

/** Making collectors from plain functions, and taking them apart into those. */
import { lambdaOf } from "../../core/adapters.js";
import { unexpected } from "../../core/errors.js";
import { BiConsumer, type BiConsumerLike } from "../../function/BiConsumer.js";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.js";
import { Function, type FunctionLike } from "../../function/Function.js";
import { Supplier, type SupplierLike } from "../../function/Supplier.js";
import { unmodifiable } from "../../values/keyed.js";
import { hasMethod } from "../../values/kinds.js";
import { Collector } from "../Collector.js";
import type { Accept } from "../pipeline/Sink.js";

export const CONCURRENT = "CONCURRENT" as Collector.Characteristics;
export const UNORDERED = "UNORDERED" as Collector.Characteristics;
export const IDENTITY_FINISH = "IDENTITY_FINISH" as Collector.Characteristics;

export function requireCharacteristic(value: unknown): Collector.Characteristics {
  const known = [CONCURRENT, UNORDERED, IDENTITY_FINISH].find((characteristic) => characteristic === value);
  if (known === undefined) throw unexpected(value, "one of Collector.Characteristics");
  return known;
}

/** A collector as plain functions. */
export interface Recipe<T, A, R> {
  readonly supply: () => A;
  readonly accumulate: (container: A, element: T) => void;
  /** A quicker `accumulate` for a container that nothing else will touch until the stream ends. */
  readonly filler?: (container: A) => Accept<T>;
  readonly combine: (left: A, right: A) => A;
  readonly finish: (container: A) => R;
  readonly traits: readonly Collector.Characteristics[];
}

/** The finisher of a collector whose container is its result. */
export function itself<A>(container: A): A {
  return container;
}

const RECIPE = Symbol("recipe");

/** The collector that a recipe was given to. A proxy, a copy or a child of it shows the same recipe. */
const OWNER = Symbol("owner");

type Cooked<T, A, R> = Collector<T, A, R> & { [RECIPE]?: Recipe<T, A, R>; [OWNER]?: unknown };

/** The subclass is made on first use, because `Collector` imports this module and may not exist yet when it loads. */
let RecipeCollector: ReturnType<typeof defineRecipeCollector> | undefined;

export function collectorOf<T, A, R>(recipe: Recipe<T, A, R>): Collector<T, A, R> {
  return new (RecipeCollector ??= defineRecipeCollector())(recipe);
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
      return unmodifiable(new Set(this[RECIPE].traits));
    }
  };
}

const METHODS = ["supplier", "accumulator", "combiner", "finisher", "characteristics"];

/** Takes a collector apart. Its `finish` is `itself` where it promises IDENTITY_FINISH. */
export function recipeOf<T, A, R>(collector: Collector<T, A, R>): Recipe<T, A, R> {
  const cooked: Cooked<T, A, R> = collector;
  // A spy on one of its methods is a key of its own.
  const isUntouched = cooked != null && cooked[OWNER] === cooked && Object.keys(cooked).length === 0;
  const recipe = isUntouched ? cooked[RECIPE]! : askFor(collector);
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

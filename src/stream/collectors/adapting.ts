/** Collectors that adapt the input or the result of another collector. */
import { lambdaOf } from "../../core/adapters.js";
import type { Mapper } from "../../core/types/mappers.js";
import type { Uncallable } from "../../core/types/overloads.js";
import { BiFunction, type BiFunctionLike } from "../../function/BiFunction.js";
import { Function, type FunctionLike } from "../../function/Function.js";
import { Predicate, type PredicateLike } from "../../function/Predicate.js";
import type { Elements } from "../BaseStream.js";
import type { Collector } from "../Collector.js";
import { Stream } from "../Stream.js";
import {
  collectorOf,
  finishing,
  IDENTITY_FINISH,
  type Recipe,
  recipeOf,
  recipeOfPossiblyEmpty,
} from "./recipe.js";

/**
 * Applies `mapper` to each element, and collects the results with `downstream`.
 *
 * @example
 * const { mapping, toSet } = Collectors;
 * Stream.of("fig", "jam").collect(mapping((s) => s.length, toSet())) // => Set(1) { 3 }
 */
export function mapping<T, U, A, R>(
  mapper: Mapper<T, U>,
  downstream: Collector<U, A, R>,
): Collector<T, unknown, R>;
/** @hidden See `Deferred`. */
export function mapping<T>(...none: Uncallable): () => T;
/**
 * Applies `mapper` to each element, and collects the results with `downstream`. This overload accepts
 * `Entry.getKey` and `Entry.getValue`.
 */
export function mapping<T, U, A, R>(
  mapper: (element: T) => U,
  downstream: Collector<U, A, R>,
): Collector<T, unknown, R>;
export function mapping<T, U, A, R>(mapper: FunctionLike<T, U>, downstream: Collector<U, A, R>): unknown {
  const apply = lambdaOf(Function, mapper);
  return inFrontOf(
    recipeOf(downstream),
    (accumulate) => (container, element: T) => accumulate(container, apply(element)),
  );
}

/**
 * Applies `mapper` to each element, and collects the contents of the resulting streams or iterables with
 * `downstream`. As in `Stream.flatMap`, each stream is closed after use, and null counts as empty.
 *
 * @example
 * const { flatMapping, toList } = Collectors;
 * Stream.of("a b", "c").collect(flatMapping((s) => s.split(" "), toList())) // => [ 'a', 'b', 'c' ]
 */
export function flatMapping<T, U, A, R>(
  mapper: Mapper<T, Elements<U>>,
  downstream: Collector<U, A, R>,
): Collector<T, unknown, R>;
/** @hidden See `Deferred`. */
export function flatMapping<T>(...none: Uncallable): () => T;
/**
 * Applies `mapper` to each element, and collects the contents of the resulting streams or iterables with
 * `downstream`. This overload accepts `Entry.getKey` and `Entry.getValue`.
 */
export function flatMapping<T, U, A, R>(
  mapper: (element: T) => Elements<U>,
  downstream: Collector<U, A, R>,
): Collector<T, unknown, R>;
export function flatMapping<T, U, A, R>(
  mapper: FunctionLike<T, Elements<U>>,
  downstream: Collector<U, A, R>,
): unknown {
  const apply = lambdaOf(Function, mapper);
  return inFrontOf(recipeOfPossiblyEmpty(downstream), (accumulate) => (container, element: T) => {
    Stream.of(element)
      .flatMap(apply)
      .forEach((item) => accumulate(container, item));
  });
}

/**
 * Collects only the elements that match `predicate`, with the collector `downstream`.
 *
 * @example
 * const { counting, filtering, groupingBy } = Collectors;
 * const longOnes = filtering((s: string) => s.length > 3, counting());
 * Stream.of("fig", "plum").collect(groupingBy((s) => s[0], longOnes)) // => Map(2) { 'f' => 0, 'p' => 1 }
 */
export function filtering<T, A, R>(
  predicate: PredicateLike<T>,
  downstream: Collector<T, A, R>,
): Collector<T, unknown, R>;
/** @hidden See `Deferred`. */
export function filtering<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function filtering<T, A, R, This = unknown>(
  this: This,
  predicate: PredicateLike<T>,
  downstream: Collector<T, A, R>,
  ...none: Uncallable<This>
): Collector<T, unknown, R>;
export function filtering<T, A, R>(predicate: PredicateLike<T>, downstream: Collector<T, A, R>): unknown {
  const test = lambdaOf(Predicate, predicate);
  return inFrontOf(recipeOfPossiblyEmpty(downstream), (accumulate) => (container, element: T) => {
    if (test(element)) accumulate(container, element);
  });
}

/** Returns a collector like `downstream`, whose accumulator is wrapped by `adapt`. */
function inFrontOf<T, U, A, R>(
  downstream: Recipe<U, A, R>,
  adapt: (accumulate: (container: A, element: U) => void) => (container: A, element: T) => void,
): Collector<T, unknown, R> {
  const { supply, accumulate, combine, finish, traits } = downstream;
  return collectorOf({ supply, accumulate: adapt(accumulate), combine, finish, traits });
}

/**
 * Collects the elements with `downstream`, and then applies `finisher` to the result.
 *
 * @example Stream.of(1, 2).collect(Collectors.collectingAndThen(Collectors.toList(), (list) => list.at(-1))) // => 2
 */
export function collectingAndThen<T, A, R, RR>(
  downstream: Collector<T, A, R>,
  finisher: FunctionLike<R, RR>,
): Collector<T, A, RR>;
/** @hidden See `Deferred`. */
export function collectingAndThen<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function collectingAndThen<T, A, R, RR, This = unknown>(
  this: This,
  downstream: Collector<T, A, R>,
  finisher: FunctionLike<R, RR>,
  ...none: Uncallable<This>
): Collector<T, A, RR>;
export function collectingAndThen<T, A, R, RR>(
  downstream: Collector<T, A, R>,
  finisher: FunctionLike<R, RR>,
): unknown {
  const recipe = recipeOf(downstream);
  const { finish } = recipe;
  const apply = lambdaOf(Function, finisher);
  return finishing(recipe, (container) => apply(finish(container)));
}

/**
 * Passes each element to two collectors, and combines their results with `merger`.
 *
 * @example
 * const { counting, summingInt, teeing } = Collectors;
 * Stream.of(1, 2).collect(teeing(summingInt((n) => n), counting(), (sum, count) => sum / count)) // => 1.5
 */
export function teeing<T, R1, R2, R, A1 = unknown, A2 = unknown>(
  first: Collector<T, A1, R1>,
  second: Collector<T, A2, R2>,
  merger: BiFunctionLike<R1, R2, R>,
): Collector<T, unknown, R>;
/** @hidden See `Deferred`. */
export function teeing<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function teeing<T, R1, R2, R, A1 = unknown, A2 = unknown, This = unknown>(
  this: This,
  first: Collector<T, A1, R1>,
  second: Collector<T, A2, R2>,
  merger: BiFunctionLike<R1, R2, R>,
  ...none: Uncallable<This>
): Collector<T, unknown, R>;
export function teeing<T, R1, R2, R, A1, A2>(
  first: Collector<T, A1, R1>,
  second: Collector<T, A2, R2>,
  merger: BiFunctionLike<R1, R2, R>,
): unknown {
  const {
    supply: supply1,
    accumulate: accumulate1,
    combine: combine1,
    finish: finish1,
    traits: traits1,
  } = recipeOfPossiblyEmpty(first);
  const {
    supply: supply2,
    accumulate: accumulate2,
    combine: combine2,
    finish: finish2,
    traits: traits2,
  } = recipeOfPossiblyEmpty(second);
  const merge = lambdaOf(BiFunction, merger);
  return collectorOf<T, [A1, A2], R>({
    supply: () => [supply1(), supply2()],
    accumulate: (pair, element) => {
      accumulate1(pair[0], element);
      accumulate2(pair[1], element);
    },
    combine: (left, right) => [combine1(left[0], right[0]), combine2(left[1], right[1])],
    finish: (pair) => merge(finish1(pair[0]), finish2(pair[1])),
    traits: traits1 & traits2 & ~IDENTITY_FINISH,
  });
}

/** Collectors that combine the elements into one value. */
import { lambdaOf } from "../../core/adapters.js";
import type { Uncallable } from "../../core/types/overloads.js";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.js";
import { Function, type FunctionLike } from "../../function/Function.js";
import type { ComparatorLike } from "../../util/Comparator.js";
import { greaterBy, lesserBy } from "../../util/internal/comparing.js";
import { Optional } from "../../util/Optional.js";
import type { Collector } from "../Collector.js";
import { collectorOf, itself } from "./recipe.js";

/**
 * Combines the elements from left to right with `operator`. The result is an empty Optional if there are no
 * elements.
 *
 * @example Stream.of(1, 2, 3).collect(Collectors.reducing(Integer.sum)) // => Optional[6]
 */
export function reducing<T>(operator: BinaryOperatorLike<T>): Collector<T, unknown, Optional<NonNullable<T>>>;
/** Combines the elements from left to right with `operator`, starting from `identity`. */
export function reducing<T>(identity: T, operator: BinaryOperatorLike<T>): Collector<T, unknown, T>;
/**
 * Applies `mapper` to each element, and combines the results from left to right with `operator`, starting
 * from `identity`.
 *
 * @example Stream.of("fig", "plum").collect(Collectors.reducing(0, (s) => s.length, Integer.sum)) // => 7
 */
export function reducing<T, U>(
  identity: U,
  mapper: FunctionLike<T, U>,
  operator: BinaryOperatorLike<U>,
): Collector<T, unknown, U>;
/** @hidden See `Deferred`. */
export function reducing<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function reducing<T, U, This = unknown>(
  this: This,
  identity: U,
  mapper: FunctionLike<T, U>,
  operator: BinaryOperatorLike<U>,
  ...none: Uncallable<This>
): Collector<T, unknown, U>;
export function reducing<T>(
  ...args:
    | [BinaryOperatorLike<T>]
    | [T, BinaryOperatorLike<T>]
    | [T, FunctionLike<T, T>, BinaryOperatorLike<T>]
    | Uncallable
): unknown {
  if (args.length === 1) return fromFirst(lambdaOf(BinaryOperator, args[0]));
  if (args.length === 2) return folding(args[0], itself<T>, lambdaOf(BinaryOperator, args[1]));
  return folding(args[0], lambdaOf(Function, args[1]), lambdaOf(BinaryOperator, args[2]));
}

/**
 * Finds the smallest element according to `comparator`. If several elements are equally small, it returns the
 * first. The result is an empty Optional if there are no elements.
 *
 * @example Stream.of(2, 1).collect(Collectors.minBy(Comparator.naturalOrder())) // => Optional[1]
 */
export function minBy<T>(comparator: ComparatorLike<T>): Collector<T, unknown, Optional<NonNullable<T>>>;
/** @hidden See `Deferred`. */
export function minBy<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function minBy<T, This = unknown>(
  this: This,
  comparator: ComparatorLike<T>,
  ...none: Uncallable<This>
): Collector<T, unknown, Optional<NonNullable<T>>>;
export function minBy<T>(comparator: ComparatorLike<T>): unknown {
  return fromFirst(lesserBy(comparator));
}

/**
 * Finds the largest element according to `comparator`. If several elements are equally large, it returns the
 * first. The result is an empty Optional if there are no elements.
 *
 * @example Stream.of("a", "b").collect(Collectors.maxBy(Comparator.comparing((s) => s.length))) // => Optional[a]
 */
export function maxBy<T>(comparator: ComparatorLike<T>): Collector<T, unknown, Optional<NonNullable<T>>>;
/** @hidden See `Deferred`. */
export function maxBy<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function maxBy<T, This = unknown>(
  this: This,
  comparator: ComparatorLike<T>,
  ...none: Uncallable<This>
): Collector<T, unknown, Optional<NonNullable<T>>>;
export function maxBy<T>(comparator: ComparatorLike<T>): unknown {
  return fromFirst(greaterBy(comparator));
}

/**
 * Counts the elements. The count is a `number`, rather than Java's `Long`.
 *
 * @example Stream.of("a", "a").collect(Collectors.counting()) // => 2
 */
export function counting<T>(): Collector<T, unknown, number> {
  return collectorOf<T, { value: number }, number>({
    supply: () => ({ value: 0 }),
    accumulate: (box) => box.value++,
    combine: (left, right) => ({ value: left.value + right.value }),
    finish: (box) => box.value,
    traits: 0,
  });
}

/** @internal */
export function folding<T, U>(
  identity: U,
  valueOf: (element: T) => U,
  apply: (a: U, b: U) => U,
): Collector<T, unknown, U> {
  return collectorOf<T, { value: U }, U>({
    supply: () => ({ value: identity }),
    accumulate: (box, element) => {
      box.value = apply(box.value, valueOf(element));
    },
    combine: (left, right) => ({ value: apply(left.value, right.value) }),
    finish: (box) => box.value,
    traits: 0,
  });
}

function fromFirst<T>(apply: (a: T, b: T) => T): Collector<T, unknown, Optional<NonNullable<T>>> {
  const accumulate = (box: T[], element: T): void => {
    box[0] = box.length === 0 ? element : apply(box[0], element);
  };
  return collectorOf({
    supply: (): T[] => [],
    accumulate,
    combine: (left, right) => {
      if (right.length > 0) accumulate(left, right[0]);
      return left;
    },
    finish: (box) => Optional.ofNullable(box[0]),
    traits: 0,
  });
}

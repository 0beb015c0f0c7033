/** Collectors into an array, a set or a string. */
import { lambdaOf } from "../../core/adapters.js";
import { unexpected } from "../../core/errors.js";
import { shared } from "../../core/shared.js";
import type { Uncallable } from "../../core/types/overloads.js";
import { Supplier, type SupplierLike } from "../../function/Supplier.js";
import { include } from "../../internal/keyed/access.js";
import { byEquals, newSet } from "../../internal/keyed/methods.js";
import { hasMethod } from "../../internal/values/kinds.js";
import type { Ordered } from "../../internal/values/naturalOrder.js";
import { stringOf } from "../../internal/values/text.js";
import { requireString } from "../../lang/primitives.js";
import type { HashSet } from "../../util/HashSet.js";
import { unmodifiable } from "../../util/internal/unmodifiable.js";
import { Objects } from "../../util/Objects.js";
import type { PriorityQueue } from "../../util/PriorityQueue.js";
import type { TreeSet } from "../../util/TreeSet.js";
import type { Collector } from "../Collector.js";
import { collectorOf, finishing, IDENTITY_FINISH, itself, type Recipe, UNORDERED } from "./recipe.js";

/** Java's `Collection`, as far as collecting needs it. */
type Collection<T> = { push(element: T): unknown } | { add(element: T): unknown };

/**
 * The collection type `C`, with `T` as its element type if `C` was created without one: `[]`, `new Set()`,
 * `new HashSet()`, `new TreeSet()` or `new PriorityQueue()`. The last two infer `Ordered` from
 * `Comparator.reverseOrder()`, so `Ordered` is replaced too.
 */
type WithElements<C, T> = C extends never[]
  ? T[]
  : C extends TreeSet<infer E>
    ? [Ordered, TreeSet<E>] extends [E, C]
      ? TreeSet<T>
      : C
    : C extends PriorityQueue<infer E>
      ? [Ordered, PriorityQueue<E>] extends [E, C]
        ? PriorityQueue<T>
        : C
      : C extends Set<infer E>
        ? unknown extends E
          ? Set<T> extends C
            ? Set<T>
            : HashSet<T> extends C
              ? HashSet<T>
              : C
          : C
        : C;

/** Returns the recipe of a collector whose container is also its result. `accumulate` adds one element. */
function into<T, C extends Iterable<T>>(
  supply: () => C,
  accumulate: (collection: C, element: T) => void,
  traits: number,
): Recipe<T, C, C> {
  const combine = (left: C, right: C): C => {
    for (const element of [...right]) accumulate(left, element);
    return left;
  };
  return { supply, accumulate, combine, finish: itself, traits: traits | IDENTITY_FINISH };
}

const newList = (): unknown[] => [];

/** @internal */
export const TO_LIST = shared(into(newList, (list, item) => list.push(item), 0));
const TO_SET = shared(into(newSet, (set, item) => set.add(item), UNORDERED));
const TO_TEXTS = into(newList, (texts, item) => texts.push(stringOf(item)), 0);

/**
 * Collects the elements into a new, mutable array.
 *
 * @example Stream.of("fig", "plum").collect(Collectors.toList()) // => [ 'fig', 'plum' ]
 */
export function toList<T>(): Collector<T, unknown, T[]>;
/** @hidden See `Deferred`. */
export function toList<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function toList<T>(): Collector<T, unknown, T[]>;
export function toList(): unknown {
  return collectorOf(TO_LIST);
}

/**
 * Collects the elements into a frozen array. A null element throws NullPointerException.
 *
 * @example Stream.of(1, null).collect(Collectors.toUnmodifiableList()) // throws NullPointerException
 */
export function toUnmodifiableList<T>(): Collector<T, unknown, readonly T[]>;
/** @hidden See `Deferred`. */
export function toUnmodifiableList<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function toUnmodifiableList<T>(): Collector<T, unknown, readonly T[]>;
export function toUnmodifiableList(): unknown {
  return finishing(TO_LIST, (list) => Object.freeze(withoutNull(list)));
}

/**
 * Collects the elements into a new `Set`, which compares them with `Objects.equals` and iterates in insertion
 * order.
 *
 * @example Stream.of([2], [1], [2]).collect(Collectors.toSet()) // => Set(2) { [ 2 ], [ 1 ] }
 */
export function toSet<T>(): Collector<T, unknown, Set<T>>;
/** @hidden See `Deferred`. */
export function toSet<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function toSet<T>(): Collector<T, unknown, Set<T>>;
export function toSet(): unknown {
  return collectorOf(TO_SET);
}

/**
 * Collects the elements into an unmodifiable `Set`. A null element throws NullPointerException.
 *
 * @example
 * const names = Stream.of("a").collect(Collectors.toUnmodifiableSet());
 * (names as Set<string>).clear() // throws UnsupportedOperationException
 */
export function toUnmodifiableSet<T>(): Collector<T, unknown, ReadonlySet<T>>;
/** @hidden See `Deferred`. */
export function toUnmodifiableSet<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function toUnmodifiableSet<T>(): Collector<T, unknown, ReadonlySet<T>>;
export function toUnmodifiableSet(): unknown {
  return finishing(TO_SET, (set) => unmodifiable(withoutNull(set)));
}

function withoutNull<C extends Iterable<unknown>>(elements: C): C {
  for (const element of elements) {
    Objects.requireNonNull(element, "An unmodifiable collection cannot hold null");
  }
  return elements;
}

/**
 * Collects the elements into the collection that `factory` creates: an array, a `Set`, or any object that has
 * an `add` or a `push` method.
 *
 * @example Stream.of([1], [1]).collect(Collectors.toCollection(() => new HashSet())).size // => 1
 */
export function toCollection<T, C extends Collection<T>>(
  // Without `Collection`, `a` and `b` would have no types in `() => new TreeSet((a, b) => a.age - b.age)`.
  // Without `ThisType`, `this.total` would not compile in `() => ({ total: 0, add(n: number) { this.total += n; } })`.
  // `C` stays outside the intersection, or `() => (unique ? new Set() : [])` would be inferred as only one of the two.
  factory: SupplierLike<C | (Collection<NoInfer<T>> & ThisType<C>)>,
): Collector<T, unknown, WithElements<C, T>>;
/** @hidden See `Deferred`. */
export function toCollection<T>(...none: Uncallable): () => T;
/** @hidden See `Uncallable`. */
export function toCollection<T, C extends Collection<T>, This = unknown>(
  this: This,
  factory: SupplierLike<C>,
  ...none: Uncallable<This>
): Collector<T, unknown, WithElements<C, T>>;
export function toCollection<T, C extends Collection<T> & Iterable<T>>(factory: SupplierLike<C>): unknown {
  const get = lambdaOf(Supplier, factory);
  const supply = (): C => {
    const collection = get();
    if (hasMethod(collection, "add") || hasMethod(collection, "push")) return byEquals(collection);
    throw unexpected(collection, "the factory to return a collection with an add or a push method");
  };
  const accumulate = (collection: Collection<T>, element: T): unknown =>
    "add" in collection ? include(collection, element) : collection.push(element);
  return collectorOf(into<T, C>(supply, accumulate, 0));
}

/**
 * Joins the elements into one string. `delimiter` is placed between them. The result starts with `prefix` and
 * ends with `suffix`. A null element is written as `null`.
 *
 * @example Stream.of("a", null).collect(Collectors.joining(", ", "<", ">")) // => <a, null>
 */
export function joining<T extends string | null | undefined>(
  ...texts: [] | [delimiter: string] | [delimiter: string, prefix: string, suffix: string]
): Collector<T, unknown, string> {
  const [delimiter = "", prefix = "", suffix = ""] = texts.map(requireString);
  return finishing(TO_TEXTS, (parts) => prefix + parts.join(delimiter) + suffix);
}

import { lambdaOf } from "../core/adapters.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { requireInt } from "../lang/primitives.js";
import { Gatherer } from "./Gatherer.js";
import { Throttle } from "./gatherers/Throttle.js";

/** The built-in gatherers, for use with `Stream.gather`. */
export class Gatherers {
  private constructor() {}

  /**
   * Groups the elements into consecutive frozen arrays of length `size`. The last array may be shorter.
   *
   * @throws IllegalArgumentException if `size` is less than 1.
   * @example Stream.of(1, 2, 3).gather(Gatherers.windowFixed(2)).toList() // => [ [ 1, 2 ], [ 3 ] ]
   */
  static windowFixed<T>(this: void, size: number): Gatherer<T, unknown, readonly T[]> {
    requirePositive(size, "windowSize");
    return greedy<T, T[], readonly T[]>(
      () => [],
      (window, element, downstream) =>
        window.push(element) < size || downstream.push(Object.freeze(window.splice(0))),
      (window, downstream) =>
        window.length > 0 && !downstream.isRejecting() && downstream.push(Object.freeze(window)),
    );
  }

  /**
   * Produces a sliding window of `size` consecutive elements, each time as a new frozen array. A non-empty
   * stream with fewer elements produces one shorter window.
   *
   * @throws IllegalArgumentException if `size` is less than 1.
   * @example Stream.of(1, 2, 3).gather(Gatherers.windowSliding(2)).toList() // => [ [ 1, 2 ], [ 2, 3 ] ]
   */
  static windowSliding<T>(this: void, size: number): Gatherer<T, unknown, readonly T[]> {
    requirePositive(size, "windowSize");
    return greedy<T, T[], readonly T[]>(
      () => [],
      (window, element, downstream) => {
        if (window.length === size) window.shift();
        return window.push(element) < size || downstream.push(Object.freeze([...window]));
      },
      (window, downstream) => {
        if (window.length > 0 && window.length < size && !downstream.isRejecting()) {
          downstream.push(Object.freeze(window));
        }
      },
    );
  }

  /**
   * Combines the elements from left to right with `folder`, starting from the value that `initial` supplies.
   * It produces one element, the final result.
   *
   * @example Stream.of(1, 2).gather(Gatherers.fold(() => "0", (text, n) => `${text}+${n}`)).toList() // => [ '0+1+2' ]
   */
  static fold<T, R>(
    this: void,
    initial: SupplierLike<R>,
    folder: BiFunctionLike<R, T, R>,
  ): Gatherer<T, unknown, R> {
    const get = lambdaOf(Supplier, initial);
    const apply = lambdaOf(BiFunction, folder);
    return greedy<T, { value: R }, R>(
      () => ({ value: get() }),
      (box, element) => {
        box.value = apply(box.value, element);
        return true;
      },
      (box, downstream) => downstream.push(box.value),
    );
  }

  /**
   * Combines the elements from left to right with `scanner`, starting from the value that `initial` supplies.
   * It produces each intermediate result, such as a running total.
   *
   * @example Stream.of(1, 2, 3).gather(Gatherers.scan(() => 10, Integer.sum)).toList() // => [ 11, 13, 16 ]
   */
  static scan<T, R>(
    this: void,
    initial: SupplierLike<R>,
    scanner: BiFunctionLike<R, T, R>,
  ): Gatherer<T, unknown, R> {
    const get = lambdaOf(Supplier, initial);
    const apply = lambdaOf(BiFunction, scanner);
    return greedy<T, { value: R }, R>(
      () => ({ value: get() }),
      (box, element, downstream) => downstream.push((box.value = apply(box.value, element))),
    );
  }

  /**
   * Applies `mapper` to each element, in order. If `mapper` returns promises, at most `maxConcurrency` of
   * them are pending at a time. Each further element immediately becomes a promise, and `mapper` is called
   * for it when an earlier promise settles. Unlike in Java, no threads are started and nothing is awaited:
   * pass the stream to `Promise.all`.
   *
   * @throws IllegalArgumentException if `maxConcurrency` is less than 1.
   * @example
   * const pages = Stream.of(1, 2, 3).gather(Gatherers.mapConcurrent(2, async (id) => `p${id}`));
   * Promise.all(pages).then(console.log); // => [ 'p1', 'p2', 'p3' ]
   */
  static mapConcurrent<T, R>(
    this: void,
    maxConcurrency: number,
    mapper: FunctionLike<T, R>,
  ): Gatherer<T, unknown, R> {
    requirePositive(maxConcurrency, "maxConcurrency");
    const apply = lambdaOf(Function, mapper);
    return greedy<T, Throttle, R>(
      () => new Throttle(maxConcurrency),
      (throttle, element, downstream) => downstream.push(throttle.run(() => apply(element)) as R),
    );
  }
}

/** A sequential gatherer that stops only when its downstream does. */
function greedy<T, A, R>(
  initialize: () => A,
  integrate: (state: A, element: T, downstream: Gatherer.Downstream<R>) => boolean,
  finish: BiConsumerLike<A, Gatherer.Downstream<R>> = Gatherer.defaultFinisher(),
): Gatherer<T, A, R> {
  return Gatherer.ofSequential(initialize, Gatherer.Integrator.ofGreedy(integrate), finish);
}

function requirePositive(value: number, name: string): void {
  if (requireInt(value) < 1) {
    throw new IllegalArgumentException(`${name} must be at least 1, but got ${value}`);
  }
}

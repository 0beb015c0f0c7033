import { lambdaOf } from "../core/adapters.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { requireInt } from "../lang/primitives.js";
import { Gatherer } from "./Gatherer.js";
import { Throttle } from "./gatherers/Throttle.js";

/** The ready-made gatherers. */
export class Gatherers {
  private constructor() {}

  /**
   * Cuts the elements into frozen arrays of `size`. The last may be shorter.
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
   * Gives every run of `size` neighbouring elements as a frozen array. Fewer elements than that make one window.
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
   * Folds the elements from the left, and gives the result as the only element.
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
   * Folds the elements from the left, and gives the result after each.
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
   * Maps the elements in order. Where `mapper` returns promises, at most `maxConcurrency` are unsettled at a time:
   * each later element becomes a promise at once, and is mapped when its turn comes. Unlike Java's, it starts no
   * thread, and awaits nothing.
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

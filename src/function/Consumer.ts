import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Consumer}, a plain function, or any object that has the method `accept`. */
export type ConsumerLike<T> = Like<"accept", (value: T) => void>;

/**
 * An action that takes one value and returns no result.
 *
 * Two consumers that wrap the same function are equal by `equals`, but not by `===`. To remove a listener
 * later, keep the listeners in a `HashSet`, or use `Collections.removeAll` on an array. A native `Set` and
 * `indexOf` compare by reference, and do not find it.
 *
 * @example ["a"].forEach(Consumer.from(console.log).toFunction()); // => a
 * @example
 * const listeners = new HashSet([Consumer.from(console.log)]);
 * listeners.delete(Consumer.from(console.log)) // => true
 */
@FunctionalInterface
export abstract class Consumer<in T> extends Functional("accept", { arity: 1, defaults: ["andThen"] }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof Consumer.from;

  /** Performs the action on `value`. */
  abstract accept(value: T): void;

  /**
   * Returns a consumer that calls this consumer and then `after`. If this consumer throws, `after` is not
   * called.
   *
   * @example
   * const log: unknown[] = [];
   * Consumer.from((s: string) => log.push(s.length)).andThen((s) => log.push(s)).accept("fig");
   * log // => [ 3, 'fig' ]
   */
  andThen(after: ConsumerLike<T>): Consumer<T> {
    return chained(Consumer<T>, EACH, this, after);
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: Consumer<this[0]>;
  like: ConsumerLike<this[0]>;
}

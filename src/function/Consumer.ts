import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Consumer}, an arrow, or any object with the method `accept`. */
export type ConsumerLike<T> = Like<"accept", (value: T) => void>;

/**
 * An action on a value.
 *
 * @example ["a"].forEach(Consumer.from(console.log).toFunction()); // => a
 */
@FunctionalInterface
export abstract class Consumer<in T> extends Functional("accept", { arity: 1, defaults: ["andThen"] }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof Consumer.from;

  /** Acts on `value`. */
  abstract accept(value: T): void;

  /**
   * Returns the consumer that runs this one and then `after`. If this one throws, `after` is not called.
   *
   * @example
   * const log: unknown[] = [];
   * Consumer.from((s: string) => log.push(s.length)).andThen((s) => log.push(s)).accept("fig");
   * log // => [ 3, 'fig' ]
   */
  andThen(after: ConsumerLike<T>): Consumer<T> {
    return combine(Consumer<T>, EACH, this, after);
  }
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: Consumer<this[0]>;
  like: ConsumerLike<this[0]>;
}

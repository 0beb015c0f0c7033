import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { BI_EACH } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link BiConsumer}, an arrow, or any object with the method `accept`. */
export type BiConsumerLike<T, U> = Like<"accept", (first: T, second: U) => void>;

/**
 * An action on two values.
 *
 * @example BiConsumer.from((key: string, n: number) => console.log(key, n)).accept("tea", 3); // => tea 3
 */
@FunctionalInterface
export abstract class BiConsumer<in T, in U> extends Functional("accept", {
  arity: 2,
  defaults: ["andThen"],
}) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof BiConsumer.from;

  /** Acts on the pair. */
  abstract accept(first: T, second: U): void;

  /**
   * Returns the consumer that runs this one and then `after`. If this one throws, `after` is not called.
   *
   * @example
   * const log: string[] = [];
   * BiConsumer.from((a: string, _: string) => log.push(a)).andThen((_, b) => log.push(b)).accept("x", "y");
   * log // => [ 'x', 'y' ]
   */
  andThen(after: BiConsumerLike<T, U>): BiConsumer<T, U> {
    return combine(BiConsumer<T, U>, BI_EACH, this, after);
  }
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: BiConsumer<this[0], this[1]>;
  like: BiConsumerLike<this[0], this[1]>;
}

import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { BI_EACH } from "../core/operators.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link BiConsumer}, a plain function, or any object that has the method `accept`. */
export type BiConsumerLike<T, U> = Like<"accept", (first: T, second: U) => void>;

/**
 * An action that takes two values and returns no result.
 *
 * @example BiConsumer.from((key: string, n: number) => console.log(key, n)).accept("tea", 3); // => tea 3
 */
@FunctionalInterface
export abstract class BiConsumer<in T, in U> extends Functional("accept", {
  arity: 2,
  defaults: ["andThen"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof BiConsumer.from;

  /** Performs the action on the two arguments. */
  abstract accept(first: T, second: U): void;

  /**
   * Returns a consumer that calls this consumer and then `after`. If this consumer throws, `after` is not
   * called.
   *
   * @example
   * const log: string[] = [];
   * BiConsumer.from((a: string, _: string) => log.push(a)).andThen((_, b) => log.push(b)).accept("x", "y");
   * log // => [ 'x', 'y' ]
   */
  andThen(after: BiConsumerLike<T, U>): BiConsumer<T, U> {
    return chained(BiConsumer<T, U>, BI_EACH, this, after);
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: BiConsumer<this[0], this[1]>;
  like: BiConsumerLike<this[0], this[1]>;
}

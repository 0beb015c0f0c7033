import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongConsumer}, a plain function, or any object that has the method `accept`. */
export type LongConsumerLike = Like<"accept", (value: bigint) => void>;

/** An action that takes a `long` and returns no result. */
@FunctionalInterface
export abstract class LongConsumer extends Functional("accept", { arity: 1, defaults: ["andThen"] }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<LongConsumer>;
  /** An alias of `from`. */
  declare static of: typeof LongConsumer.from;

  /** Performs the action on `value`. */
  abstract accept(value: bigint): void;

  /**
   * Returns a consumer that calls this consumer and then `after`. If this consumer throws, `after` is not
   * called.
   */
  andThen(after: LongConsumerLike): LongConsumer {
    return chained(LongConsumer, EACH, this, after);
  }
}

import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntConsumer}, a plain function, or any object that has the method `accept`. */
export type IntConsumerLike = Like<"accept", (value: number) => void>;

/** An action that takes an `int` and returns no result. */
@FunctionalInterface
export abstract class IntConsumer extends Functional("accept", { arity: 1, defaults: ["andThen"] }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<IntConsumer>;
  /** An alias of `from`. */
  declare static of: typeof IntConsumer.from;

  /** Performs the action on `value`. */
  abstract accept(value: number): void;

  /**
   * Returns a consumer that calls this consumer and then `after`. If this consumer throws, `after` is not
   * called.
   */
  andThen(after: IntConsumerLike): IntConsumer {
    return chained(IntConsumer, EACH, this, after);
  }
}

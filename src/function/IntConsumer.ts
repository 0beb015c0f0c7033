import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntConsumer}, an arrow, or any object with the method `accept`. */
export type IntConsumerLike = Like<"accept", (value: number) => void>;

/** An action on an `int`. */
@FunctionalInterface
export abstract class IntConsumer extends Functional("accept", { arity: 1, defaults: ["andThen"] }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<IntConsumer>;
  /** The same as `from`. */
  declare static of: typeof IntConsumer.from;

  /** Acts on `value`. */
  abstract accept(value: number): void;

  /** Returns the consumer that runs this one and then `after`. If this one throws, `after` is not called. */
  andThen(after: IntConsumerLike): IntConsumer {
    return combine(IntConsumer, EACH, this, after);
  }
}

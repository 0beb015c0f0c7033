import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleConsumer}, an arrow, or any object with the method `accept`. */
export type DoubleConsumerLike = Like<"accept", (value: number) => void>;

/** An action on a `double`. */
@FunctionalInterface
export abstract class DoubleConsumer extends Functional("accept", { arity: 1, defaults: ["andThen"] }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoubleConsumer>;
  /** The same as `from`. */
  declare static of: typeof DoubleConsumer.from;

  /** Acts on `value`. */
  abstract accept(value: number): void;

  /** Returns the consumer that runs this one and then `after`. If this one throws, `after` is not called. */
  andThen(after: DoubleConsumerLike): DoubleConsumer {
    return combine(DoubleConsumer, EACH, this, after);
  }
}

import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongConsumer}, an arrow, or any object with the method `accept`. */
export type LongConsumerLike = Like<"accept", (value: bigint) => void>;

/** An action on a `long`. */
@FunctionalInterface
export abstract class LongConsumer extends Functional("accept", { arity: 1, defaults: ["andThen"] }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<LongConsumer>;
  /** The same as `from`. */
  declare static of: typeof LongConsumer.from;

  /** Acts on `value`. */
  abstract accept(value: bigint): void;

  /** Returns the consumer that runs this one and then `after`. If this one throws, `after` is not called. */
  andThen(after: LongConsumerLike): LongConsumer {
    return combine(LongConsumer, EACH, this, after);
  }
}

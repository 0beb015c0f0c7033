import { combine } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { EACH } from "../core/operators.js";
import type { builtInDefaults, GenericFactory, Like, Only } from "../core/types.js";

/** A {@link Consumer}, an arrow, or any object with the method `accept`. */
export type ConsumerLike<T> = Like<"accept", (value: T) => void>;

/** An action on a value. */
@FunctionalInterface({ defaults: ["andThen"] })
export abstract class Consumer<in T> extends Functional("accept", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, C = void>(this: Only<typeof Consumer, C>, lambda: ConsumerLike<T>) => Consumer<T>
  >;
  /** The same as `from`. */
  declare static of: typeof Consumer.from;
  /** @hidden */
  declare static readonly [builtInDefaults]: "andThen";

  /** Acts on `value`. */
  abstract accept(value: T): void;

  /** Returns the consumer that runs this one and then `after`. If this one throws, `after` is not called. */
  andThen(after: ConsumerLike<T>): Consumer<T> {
    return combine(Consumer<T>, EACH, this, after);
  }
}

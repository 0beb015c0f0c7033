import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** An {@link ObjLongConsumer}, an arrow, or any object with the method `accept`. */
export type ObjLongConsumerLike<T> = Like<"accept", (target: T, value: bigint) => void>;

/** An action on a `T` and a `long`. */
@FunctionalInterface
export abstract class ObjLongConsumer<in T> extends Functional("accept", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, C = void>(this: Only<typeof ObjLongConsumer, C>, lambda: ObjLongConsumerLike<T>) => ObjLongConsumer<T>
  >;
  /** The same as `from`. */
  declare static of: typeof ObjLongConsumer.from;

  /** Acts on the pair. */
  abstract accept(target: T, value: bigint): void;
}

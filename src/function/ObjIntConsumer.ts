import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** An {@link ObjIntConsumer}, an arrow, or any object with the method `accept`. */
export type ObjIntConsumerLike<T> = Like<"accept", (target: T, value: number) => void>;

/** An action on a `T` and an `int`. */
@FunctionalInterface
export abstract class ObjIntConsumer<in T> extends Functional("accept", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, C = void>(this: Only<typeof ObjIntConsumer, C>, lambda: ObjIntConsumerLike<T>) => ObjIntConsumer<T>
  >;
  /** The same as `from`. */
  declare static of: typeof ObjIntConsumer.from;

  /** Acts on the pair. */
  abstract accept(target: T, value: number): void;
}

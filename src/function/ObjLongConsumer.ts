import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link ObjLongConsumer}, an arrow, or any object with the method `accept`. */
export type ObjLongConsumerLike<T> = Like<"accept", (target: T, value: bigint) => void>;

/** An action on a `T` and a `long`. */
@FunctionalInterface
export abstract class ObjLongConsumer<in T> extends Functional("accept", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ObjLongConsumer.from;

  /** Acts on the pair. */
  abstract accept(target: T, value: bigint): void;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ObjLongConsumer<this[0]>;
  like: ObjLongConsumerLike<this[0]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link ObjIntConsumer}, an arrow, or any object with the method `accept`. */
export type ObjIntConsumerLike<T> = Like<"accept", (target: T, value: number) => void>;

/** An action on a `T` and an `int`. */
@FunctionalInterface
export abstract class ObjIntConsumer<in T> extends Functional("accept", { arity: 2 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof ObjIntConsumer.from;

  /** Acts on the pair. */
  abstract accept(target: T, value: number): void;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: ObjIntConsumer<this[0]>;
  like: ObjIntConsumerLike<this[0]>;
}

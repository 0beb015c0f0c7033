import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link ObjIntConsumer}, a plain function, or any object that has the method `accept`. */
export type ObjIntConsumerLike<T> = Like<"accept", (target: T, value: number) => void>;

/** An action that takes a `T` and an `int` and returns no result. */
@FunctionalInterface
export abstract class ObjIntConsumer<in T> extends Functional("accept", { arity: 2 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof ObjIntConsumer.from;

  /** Performs the action on the two arguments. */
  abstract accept(target: T, value: number): void;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: ObjIntConsumer<this[0]>;
  like: ObjIntConsumerLike<this[0]>;
}

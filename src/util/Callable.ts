import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Callable}, an arrow, or any object with the method `call`. */
export type CallableLike<V> = Like<"call", () => V>;

/**
 * A task that gives a result or throws. Unlike Java's, it differs from a `Supplier` only in name: no exception is
 * checked.
 *
 * @example Callable.from(() => Integer.parseInt("x")).call() // throws NumberFormatException
 */
@FunctionalInterface
export abstract class Callable<out V> extends Functional("call", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof Callable.from;

  /** Performs the task and returns its result. */
  abstract call(): V;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: Callable<this[0]>;
  like: CallableLike<this[0]>;
}

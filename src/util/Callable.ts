import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Callable}, a plain function, or any object that has the method `call`. */
export type CallableLike<V> = Like<"call", () => V>;

/**
 * A task that returns a result or throws. JavaScript has no checked exceptions, so it differs from `Supplier`
 * only in its name and the name of its method.
 *
 * @example Callable.from(() => Integer.parseInt("x")).call() // throws NumberFormatException
 */
@FunctionalInterface
export abstract class Callable<out V> extends Functional("call", { arity: 0 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof Callable.from;

  /** Performs the task and returns its result. */
  abstract call(): V;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: Callable<this[0]>;
  like: CallableLike<this[0]>;
}

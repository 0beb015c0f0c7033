import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Supplier}, a plain function, or any object that has the method `get`. */
export type SupplierLike<T> = Like<"get", () => T>;

/**
 * A function that takes no arguments and supplies a value. It is called again for each `get`.
 *
 * @example
 * const lists = Supplier.from(() => []);
 * lists.get() === lists.get() // => false
 */
@FunctionalInterface
export abstract class Supplier<out T> extends Functional("get", { arity: 0 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof Supplier.from;

  /** Returns a value. */
  abstract get(): T;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: Supplier<this[0]>;
  like: SupplierLike<this[0]>;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Supplier}, an arrow, or any object with the method `get`. */
export type SupplierLike<T> = Like<"get", () => T>;

/**
 * A source of values.
 *
 * @example
 * const lists = Supplier.from(() => []);
 * lists.get() === lists.get() // => false
 */
@FunctionalInterface
export abstract class Supplier<out T> extends Functional("get", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof Supplier.from;

  /** Returns a value. */
  abstract get(): T;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: Supplier<this[0]>;
  like: SupplierLike<this[0]>;
}

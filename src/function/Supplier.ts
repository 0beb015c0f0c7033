import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { GenericFactory, Like, Only } from "../core/types.js";

/** A {@link Supplier}, an arrow, or any object with the method `get`. */
export type SupplierLike<T> = Like<"get", () => T>;

/** A source of values. */
@FunctionalInterface
export abstract class Supplier<out T> extends Functional("get", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: GenericFactory<
    <T, C = void>(this: Only<typeof Supplier, C>, lambda: SupplierLike<T>) => Supplier<T>
  >;
  /** The same as `from`. */
  declare static of: typeof Supplier.from;

  /** Returns a value. */
  abstract get(): T;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleSupplier}, a plain function, or any object that has the method `getAsDouble`. */
export type DoubleSupplierLike = Like<"getAsDouble", () => number>;

/** A function that takes no arguments and supplies `double` values. */
@FunctionalInterface
export abstract class DoubleSupplier extends Functional("getAsDouble", { arity: 0 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<DoubleSupplier>;
  /** An alias of `from`. */
  declare static of: typeof DoubleSupplier.from;

  /** Returns a value. */
  abstract getAsDouble(): number;
}

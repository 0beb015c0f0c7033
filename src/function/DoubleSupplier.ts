import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleSupplier}, an arrow, or any object with the method `getAsDouble`. */
export type DoubleSupplierLike = Like<"getAsDouble", () => number>;

/** A source of `double` values. */
@FunctionalInterface
export abstract class DoubleSupplier extends Functional("getAsDouble", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<DoubleSupplier>;
  /** The same as `from`. */
  declare static of: typeof DoubleSupplier.from;

  /** Returns a value. */
  abstract getAsDouble(): number;
}

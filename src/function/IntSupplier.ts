import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntSupplier}, an arrow, or any object with the method `getAsInt`. */
export type IntSupplierLike = Like<"getAsInt", () => number>;

/** A source of `int` values. */
@FunctionalInterface
export abstract class IntSupplier extends Functional("getAsInt", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<IntSupplier>;
  /** The same as `from`. */
  declare static of: typeof IntSupplier.from;

  /** Returns a value. */
  abstract getAsInt(): number;
}

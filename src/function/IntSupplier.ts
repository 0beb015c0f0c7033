import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntSupplier}, a plain function, or any object that has the method `getAsInt`. */
export type IntSupplierLike = Like<"getAsInt", () => number>;

/** A function that takes no arguments and supplies `int` values. */
@FunctionalInterface
export abstract class IntSupplier extends Functional("getAsInt", { arity: 0 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<IntSupplier>;
  /** An alias of `from`. */
  declare static of: typeof IntSupplier.from;

  /** Returns a value. */
  abstract getAsInt(): number;
}

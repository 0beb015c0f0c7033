import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongSupplier}, a plain function, or any object that has the method `getAsLong`. */
export type LongSupplierLike = Like<"getAsLong", () => bigint>;

/** A function that takes no arguments and supplies `long` values. */
@FunctionalInterface
export abstract class LongSupplier extends Functional("getAsLong", { arity: 0 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<LongSupplier>;
  /** An alias of `from`. */
  declare static of: typeof LongSupplier.from;

  /** Returns a value. */
  abstract getAsLong(): bigint;
}

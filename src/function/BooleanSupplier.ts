import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link BooleanSupplier}, a plain function, or any object that has the method `getAsBoolean`. */
export type BooleanSupplierLike = Like<"getAsBoolean", () => boolean>;

/** A function that takes no arguments and supplies booleans. */
@FunctionalInterface
export abstract class BooleanSupplier extends Functional("getAsBoolean", { arity: 0 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<BooleanSupplier>;
  /** An alias of `from`. */
  declare static of: typeof BooleanSupplier.from;

  /** Returns a value. */
  abstract getAsBoolean(): boolean;
}

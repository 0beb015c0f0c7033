import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link BooleanSupplier}, an arrow, or any object with the method `getAsBoolean`. */
export type BooleanSupplierLike = Like<"getAsBoolean", () => boolean>;

/** A source of booleans. */
@FunctionalInterface
export abstract class BooleanSupplier extends Functional("getAsBoolean", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<BooleanSupplier>;
  /** The same as `from`. */
  declare static of: typeof BooleanSupplier.from;

  /** Returns a value. */
  abstract getAsBoolean(): boolean;
}

import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link LongSupplier}, an arrow, or any object with the method `getAsLong`. */
export type LongSupplierLike = Like<"getAsLong", () => bigint>;

/** A source of `long` values. */
@FunctionalInterface
export abstract class LongSupplier extends Functional("getAsLong", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<LongSupplier>;
  /** The same as `from`. */
  declare static of: typeof LongSupplier.from;

  /** Returns a value. */
  abstract getAsLong(): bigint;
}

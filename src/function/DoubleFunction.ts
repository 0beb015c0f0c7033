import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link DoubleFunction}, an arrow, or any object with the method `apply`. */
export type DoubleFunctionLike<R> = Like<"apply", (value: number) => R>;

/** A function from a `double` to an `R`. */
@FunctionalInterface
export abstract class DoubleFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof DoubleFunction.from;

  /** Returns the result for `value`. */
  abstract apply(value: number): R;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: DoubleFunction<this[0]>;
  like: DoubleFunctionLike<this[0]>;
}

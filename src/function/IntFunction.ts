import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntFunction}, an arrow, or any object with the method `apply`. */
export type IntFunctionLike<R> = Like<"apply", (value: number) => R>;

/** A function from an `int` to an `R`. */
@FunctionalInterface
export abstract class IntFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Generic>;
  /** The same as `from`. */
  declare static of: typeof IntFunction.from;

  /** Returns the result for `value`. */
  abstract apply(value: number): R;
}

/** Shows `from` where the type arguments go. */
interface Generic extends Template {
  instance: IntFunction<this[0]>;
  like: IntFunctionLike<this[0]>;
}

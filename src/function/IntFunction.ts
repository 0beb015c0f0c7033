import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** An {@link IntFunction}, a plain function, or any object that has the method `apply`. */
export type IntFunctionLike<R> = Like<"apply", (value: number) => R>;

/** A function that takes an `int` and returns an `R`. */
@FunctionalInterface
export abstract class IntFunction<out R> extends Functional("apply", { arity: 1 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof IntFunction.from;

  /** Applies this function to `value`, and returns the result. */
  abstract apply(value: number): R;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: IntFunction<this[0]>;
  like: IntFunctionLike<this[0]>;
}

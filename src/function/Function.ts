import { implement } from "../core/adapters.js";
import { chained } from "../core/compose.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import { PIPE } from "../core/operators.js";
import type { Lambda } from "../core/types/basics.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import type { MapperIfObject, OnlyIfObject } from "../core/types/mappers.js";

/** A {@link Function}, a plain function, or any object that has the method `apply`. */
export type FunctionLike<T, R> = Like<"apply", (value: T) => R>;

/**
 * A function that takes a `T` and returns an `R`. Importing this class hides JavaScript's global `Function`
 * in the importing file.
 *
 * @example Function.from((s: string) => s.length).apply("four") // => 4
 */
@FunctionalInterface
export abstract class Function<in T, out R> extends Functional("apply", {
  arity: 1,
  defaults: ["andThen", "compose"],
}) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Generic>;
  /** An alias of `from`. */
  declare static of: typeof Function.from;

  /** Applies this function to `value`, and returns the result. */
  abstract apply(value: T): R;

  /** Returns a composed function that first applies this function, and then applies `after` to the result. */
  andThen<V, F extends Lambda = Lambda>(
    after: MapperIfObject<R, V, F>,
    ...only: OnlyIfObject<F>
  ): Function<T, V>;
  /**
   * Returns a composed function that first applies this function, and then applies `after` to the result.
   *
   * @example Function.from((n: number) => n + 1).andThen((n) => n * 10).apply(1) // => 20
   */
  andThen<V>(after: (value: R) => V): Function<T, V>;
  andThen<V>(after: FunctionLike<R, V>): Function<T, V> {
    return chained(Function<T, V>, PIPE, this, after);
  }

  /**
   * Returns a composed function that first applies `before`, and then applies this function to the result.
   *
   * @example Function.from((n: number) => n + 1).compose((n: number) => n * 10).apply(1) // => 11
   */
  compose<V>(before: FunctionLike<V, T>): Function<V, R> {
    return chained(Function<V, R>, PIPE, before, this);
  }

  /**
   * Returns a function that returns its argument unchanged.
   *
   * @example Function.identity<string>().apply("a") // => a
   */
  static identity<T>(this: void): Function<T, T> {
    return implement(Function<T, T>, (value) => value);
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface Generic extends Template {
  instance: Function<this[0], this[1]>;
  like: FunctionLike<this[0], this[1]>;
}

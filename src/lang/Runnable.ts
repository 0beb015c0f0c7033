import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Runnable}, a plain function, or any object that has the method `run`. */
export type RunnableLike = Like<"run", () => void>;

/**
 * An action that takes no arguments and returns no result.
 *
 * @example Runnable.from(() => console.log("ran")).run(); // => ran
 */
@FunctionalInterface
export abstract class Runnable extends Functional("run", { arity: 0 }) {
  /** Wraps a function, or an object that has the functional method, in this interface. */
  declare static from: Factory<Runnable>;
  /** An alias of `from`. */
  declare static of: typeof Runnable.from;

  /** Performs the action. */
  abstract run(): void;
}

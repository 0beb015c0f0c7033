import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";

/** A {@link Runnable}, an arrow, or any object with the method `run`. */
export type RunnableLike = Like<"run", () => void>;

/**
 * An action with no argument and no result.
 *
 * @example Runnable.from(() => console.log("ran")).run(); // => ran
 */
@FunctionalInterface
export abstract class Runnable extends Functional("run", { arity: 0 }) {
  /** Adapts a lambda to this interface. */
  declare static from: Factory<Runnable>;
  /** The same as `from`. */
  declare static of: typeof Runnable.from;

  /** Performs the action. */
  abstract run(): void;
}

import { factory, functionOf, inspected } from "./adapters.js";
import { unexpected } from "./errors.js";
import { INSPECT } from "./inspection.js";
import { JavaObject } from "./JavaObject.js";
import { areNames, type Declaration, setDeclaration, THIS_COPY } from "./metadata.js";
import type { Class, Lambda } from "./types/basics.js";
import type { InheritedFactory } from "./types/factories.js";
import type { FunctionalObject } from "./types/like.js";
import type { OutcomeOfFrom } from "./types/outcome.js";

/** The base class that `Functional(method)` returns. */
export type Functional<
  M extends string,
  D extends string = never,
> = (abstract new () => FunctionalObject<M>) & {
  /**
   * Wraps `lambda` in an instance of this class. `lambda` is a function, or an object that has the functional
   * method. An instance of this class is returned unchanged.
   *
   * Wrapping the same function or object twice gives two instances that are equal by `equals`, but not by
   * `===`. If the class has instance fields, each instance is equal only to itself.
   *
   * @throws NullPointerException if `lambda` is null or undefined.
   * @throws TypeError if `lambda` is neither a function nor an object that has the functional method.
   */
  from: InheritedFactory;

  /** An alias of `from`: wraps a function, or an object that has the functional method, in this class. */
  of: InheritedFactory;

  /** @hidden The names in `defaults`, which every subclass inherits. This member exists only in the type. */
  readonly "~defaults": D;
};

/**
 * Returns the base class for a functional interface. The base class supplies `from`, `of` and `toFunction`.
 *
 * If you pass the same function to `from` twice, the two results are equal by `equals`, unless your class has
 * instance fields.
 *
 * @param method - The name of the single abstract method.
 * @param options - Facts about the class that the library cannot detect: its default methods, the number of
 * parameters of its abstract method, and whether that method must be synchronous.
 * @example
 * abstract class Greeter extends Functional("greet") { abstract greet(name: string): string; }
 * Greeter.from((name) => `Hello, ${name}`).greet("you") // => Hello, you
 */
export function Functional<M extends string, D extends string = never>(
  method: M,
  options: {
    /**
     * The names of the public methods that have a body, like Java's `default` methods. Subclasses inherit
     * this list.
     */
    readonly defaults?: readonly D[];
    /**
     * The number of parameters of the functional method. If it is set, a lambda does not receive extra
     * arguments, such as the index that an array's `map` passes.
     */
    readonly arity?: number;
    /**
     * Whether `from` throws a TypeError for an `async` function. Set it for a method that returns a boolean,
     * because a promise would always count as `true`.
     */
    readonly sync?: boolean;
  } = {},
): Functional<M, NoInfer<D>> {
  const { defaults = [], arity, sync } = options;
  if (typeof method !== "string" || method === "") throw unexpected(method, "a method name");
  if (arity !== undefined && !(Number.isInteger(arity) && arity >= 0)) {
    throw unexpected(arity, "an arity of 0 or more");
  }
  if (!areNames(defaults)) throw unexpected(defaults, "an array of method names");
  const declaration: Declaration = {
    method,
    named: [...new Set([method, ...defaults])],
    arity,
    sync,
    copy: THIS_COPY,
  };

  class Base extends JavaObject {
    static from = factory();
    static of = this.from;

    toFunction(): Lambda {
      return functionOf(this, declaration);
    }

    [INSPECT](): object {
      return inspected(this);
    }
  }
  setDeclaration(Base, declaration);
  return Base as unknown as Functional<M, D>;
}

/** @hidden */
export declare namespace Functional {
  /**
   * Gives this type a name for the declaration file of a user who exports a `from`. Without a name, the
   * compiler would write out 400 KB of types.
   */
  type Outcome<C, Target, F> = C extends Class ? OutcomeOfFrom<C, Target, F> : never;
}

import { factory, functionOf, inspected } from "./adapters.js";
import { unexpected } from "./errors.js";
import { JavaObject } from "./identity.js";
import { INSPECT } from "./inspection.js";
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
   * Returns an instance of this class whose functional method is `lambda`: a function, or an object with
   * that method. An instance of this class is returned unchanged.
   *
   * @throws NullPointerException if `lambda` is null or undefined, and TypeError if it is anything else.
   */
  from: InheritedFactory;

  /** The same as `from`. */
  of: InheritedFactory;

  /** @hidden The names in `defaults`, which every child inherits. It exists only in the type. */
  readonly "~defaults": D;
};

/**
 * Returns the base class for a functional interface, which supplies `from`, `of` and `toFunction`.
 *
 * @param method - The name of the one abstract method.
 * @param options - What the class says, but the types or the run time cannot see.
 * @example
 * abstract class Greeter extends Functional("greet") { abstract greet(name: string): string; }
 * Greeter.from((name) => `Hello, ${name}`).greet("you") // => Hello, you
 */
export function Functional<M extends string, D extends string = never>(
  method: M,
  options: {
    /** The public methods that have a body: Java's `default` keyword. Children inherit the list. */
    readonly defaults?: readonly D[];
    /** The method's number of parameters. Lambdas are then spared surplus arguments, such as `map`'s index. */
    readonly arity?: number;
    /** Whether to refuse `async` lambdas, as a method must whose promise would pass for `true`. */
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
  /** A name for the declaration file of a user who exports a `from`. Written out, it would take 400 KB. */
  type Outcome<C, Target, F> = C extends Class ? OutcomeOfFrom<C, Target, F> : never;
}

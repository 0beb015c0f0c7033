import { exact, factory, unwrap } from "./adapters.js";
import { unexpected } from "./errors.js";
import { JavaObject } from "./identity.js";
import { type Declaration, setDeclaration } from "./metadata.js";
import type { FunctionalObject, InheritedFactory, Lambda } from "./types.js";

/** The base class that `Functional(method)` returns. */
export type Functional<M extends string> = (abstract new () => FunctionalObject<M>) & {
  /**
   * Returns an instance of this class whose functional method is `lambda`: a function, or an object with
   * that method. An instance of this class is returned unchanged.
   *
   * @throws NullPointerException if `lambda` is null or undefined, and TypeError if it is anything else.
   */
  from: InheritedFactory;

  /** The same as `from`. */
  of: InheritedFactory;
};

/**
 * Returns the base class for a functional interface, which supplies `from`, `of` and `toFunction`.
 *
 * @param method - The name of the one abstract method.
 * @param options - What the method's signature says but the run time cannot see.
 */
export function Functional<M extends string>(
  method: M,
  options: {
    /** The method's number of parameters. Lambdas are then spared surplus arguments, such as `map`'s index. */
    readonly arity?: number;
    /** Whether to refuse `async` lambdas, as a method must whose promise would pass for `true`. */
    readonly sync?: boolean;
  } = {},
): Functional<M> {
  const { arity, sync } = options;
  if (typeof method !== "string" || method === "") throw unexpected(method, "a method name");
  if (arity !== undefined && !(Number.isInteger(arity) && arity >= 0)) {
    throw unexpected(arity, "an arity of 0 or more");
  }
  const declaration: Declaration = { method, named: [method], arity, sync };

  class Base extends JavaObject {
    static from = factory();
    static of = this.from;

    toFunction(): Lambda {
      return exact(unwrap(this.constructor, declaration, this), arity);
    }
  }
  setDeclaration(Base, declaration);
  return Base as unknown as Functional<M>;
}

import { anchorFactories } from "./adapters.js";
import { FunctionalInterfaceError, TWO_COPIES } from "./errors.js";
import {
  abstractMethodsOf,
  areNames,
  type Declaration,
  declarationOf,
  makeAbstract,
  setDeclaration,
  THIS_COPY,
} from "./metadata.js";
import type { Class } from "./types/basics.js";
import type { Checked } from "./types/rules.js";

type DecoratorOptions<M extends string = string, D extends string = string> = {
  /**
   * The names of the public methods that have a body, like Java's `default` methods. A subclass lists only
   * the ones that it adds.
   */
  readonly defaults?: readonly D[];
  /**
   * The name of the functional method, for a class that does not get it from `Functional`. It may name a
   * default method of the parent, which then becomes abstract again.
   */
  readonly method?: M;
};

/**
 * Checks that a class has exactly one abstract method, like Java's `@FunctionalInterface` annotation. It
 * works as a standard or an experimental decorator, with or without the options `defaults` and `method`. In
 * plain JavaScript, call `FunctionalInterface(Class)`, which returns the class.
 *
 * Unlike in Java, you must list the default methods in `defaults`, either here or on `Functional`. Any other
 * public method, apart from the functional method, is a compile error.
 *
 * @throws FunctionalInterfaceError when the class is defined, if the functional method has a body or a method
 * in `defaults` has none.
 * @example
 * abstract class Task extends Functional("run") { abstract run(): number; twice() { return 2 * this.run(); } }
 * FunctionalInterface({ defaults: ["twice"] })(Task); // or put this call above the class, as a decorator
 * Task.from(() => 4).twice() // => 8
 */
export function FunctionalInterface<C = undefined, M extends string = never, D extends string = never>(
  classOrOptions?: C extends Class ? Checked<C, never, never> : DecoratorOptions<M, D>,
  context?: ClassDecoratorContext,
): C extends infer Decorated extends Class
  ? Decorated
  : NoInfer<<K>(type: Checked<K, M, D>, context?: ClassDecoratorContext) => K>;
export function FunctionalInterface(classOrOptions: unknown = {}, context?: unknown): unknown {
  if (typeof classOrOptions !== "object" || context !== undefined) {
    return decorate(classOrOptions, context, {});
  }
  const options = validOptions(classOrOptions);
  return (type: unknown, context?: unknown) => decorate(type, context, options);
}

function validOptions(options: DecoratorOptions | null): DecoratorOptions {
  const { method = "", defaults = [], ...others } = options ?? {};
  if (!options || typeof method !== "string" || !areNames(defaults) || Object.keys(others).length > 0) {
    throw new FunctionalInterfaceError(
      "@FunctionalInterface takes a class, or the options { defaults?: string[], method?: string }.",
    );
  }
  return options;
}

/**
 * Whether the decorator is on a class. A standard decorator is told so by `context.kind`. An experimental
 * class decorator gets no second argument.
 */
function isOnClass(type: unknown, context: unknown): type is Class {
  const onClass = context === undefined || (context as DecoratorContext).kind === "class";
  return onClass && typeof type === "function" && type.prototype !== undefined;
}

function decorate(type: unknown, context: unknown, options: DecoratorOptions): Class {
  if (!isOnClass(type, context)) {
    throw new FunctionalInterfaceError("@FunctionalInterface belongs on a class.");
  }
  const name = (context as ClassDecoratorContext | undefined)?.name || type.name || "The class";
  const parent = declarationOf(type);
  const method = options.method ?? parent?.method;
  if (method === undefined || method === "") {
    throw new FunctionalInterfaceError(
      `${name} names no functional method. Write: abstract class ${name} extends Functional("methodName")`,
    );
  }

  const copy = parent ? parent.copy : THIS_COPY;
  // The class inherits the other copy's `from`, which would install the lambda under the parent's method
  // name.
  if (copy !== THIS_COPY && method !== parent!.method) {
    throw new FunctionalInterfaceError(
      `${name} cannot change its parent's functional method, since ${TWO_COPIES}`,
    );
  }

  const named = [...new Set([...(parent?.named ?? []), method, ...(options.defaults ?? [])])];
  const declaration: Declaration = { ...(method === parent?.method && parent), method, named, copy };
  // The compiler emits nothing for an abstract method. So only the `method` option shows that the class has
  // made an inherited method abstract again.
  const reopened = Object.hasOwn(type.prototype as object, method) ? undefined : options.method;
  const fault = faultOf(abstractMethodsOf(type, declaration, reopened), method);
  if (fault !== undefined) throw new FunctionalInterfaceError(`${name} has ${fault}`);

  if (reopened !== undefined) makeAbstract(type, method);
  setDeclaration(type, declaration);
  anchorFactories(type, copy !== THIS_COPY);
  return type;
}

function faultOf(abstract: readonly string[], method: string): string | undefined {
  const rule = "but a functional interface has exactly one.\n";
  if (abstract.length > 1) {
    const others = abstract.filter((name) => name !== method);
    const fix = `Give "${others.join('", "')}" a body, or remove ${others.length > 1 ? "them" : "it"}.`;
    return `${abstract.length} abstract methods (${abstract.join(", ")}) ${rule}${fix}`;
  }
  if (abstract.length === 0) {
    return `no abstract method ${rule}"${method}" has a body: make it abstract, or name another method.`;
  }
  if (abstract[0] !== method) {
    return `the abstract method "${abstract[0]}", but names "${method}" as its functional method.\nWrite @FunctionalInterface({ method: "${abstract[0]}" }).`;
  }
  return undefined;
}

/**
 * Judges one decorated class. The result is either a fault that its author must correct, or what the fix must
 * add.
 */
import { isReserved, lambdaTypesOf, markOf, type Method, methodsOf } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import { type ClassNode, type Node, optionsOf } from "../read/syntax.js";
import { type Base, type Heritage, methodsWith } from "./bases.js";
import { type FactoryDeclarations, missingDeclarationsOf } from "./factoryDeclarations.js";

export interface Fault {
  readonly fault: "several" | "none" | "overloaded" | "hidden" | "reserved" | "misnamed";
  readonly data?: Record<string, unknown>;
}

/** What the fix must add to a class that has exactly one abstract method. */
export interface Needs {
  /** A call of `Functional` to extend. */
  readonly base?: Base;
  /** The option `method`. */
  readonly method?: string;
  /** The names to add to a list of defaults. */
  readonly defaults: readonly string[];
  /** The functional method, if the class needs a `"~method"` declaration so that `LikeOf` can find it. */
  readonly mark?: string;
  /**
   * The same as `mark`, for a class that already compiles. There the declaration is only suggested, because
   * it also changes `LikeOf` of each child.
   */
  readonly advisedMark?: string;
  /** The functional method, if `LikeOf` would choose a parent's method instead, and so needs a `Pick`. */
  readonly picked?: string;
  readonly declarations?: FactoryDeclarations;
}

/** Judges `type`. Returns undefined if the rule cannot see enough of its parents or its options. */
export function verdictOn(
  file: File,
  type: ClassNode,
  decorator: Node,
  inherited: Heritage,
): Fault | { readonly needs: Needs } | undefined {
  const own = methodsOf(file, type);
  const methods = [...methodsWith(inherited, own).values()];
  const abstract = methods.filter(({ isAbstract }) => isAbstract);
  const overload = own.find((method) =>
    overloads(method, own, abstract.length === 0 ? inherited : undefined),
  );
  if (overload) return { fault: "overloaded", data: { method: overload.name } };
  if (abstract.length > 1) {
    return {
      fault: "several",
      data: { count: abstract.length, names: abstract.map(({ name }) => name).join(", ") },
    };
  }
  if (inherited.known === "nothing" && type.abstract) return undefined;
  if (abstract.length === 0) {
    // A parent may declare its method in a way that is not read here, such as an abstract field.
    const isUnseen = inherited.named && !methods.some(({ name }) => name === inherited.named);
    return isUnseen && type.superClass?.type !== "CallExpression" && type.abstract
      ? undefined
      : { fault: "none" };
  }

  const [method] = abstract;
  if (!method.isPublic) return { fault: "hidden", data: { method: method.name } };
  if (isReserved(method.name)) return { fault: "reserved", data: { method: method.name } };
  const options = optionsOf(decorator, 0);
  if (inherited.known !== "all" || !options.isKnown) return undefined;

  // A child inherits only the `defaults` that were given to `Functional`, not those of a decorator.
  const listed = [inherited.base?.method, ...(inherited.base?.defaults ?? []), ...options.defaults];
  const defaults = methods
    .filter(({ name, isDefault }) => isDefault && !listed.includes(name))
    .map(({ name }) => name);
  const named = options.method ?? inherited.named;
  // A child may give its parent's method a body, and have another abstract one. The fix then writes the option `method`.
  const isNamedOneImplemented = options.method === undefined && methods.some(({ name }) => name === named);
  if (named !== undefined && named !== method.name && !isNamedOneImplemented) {
    return { fault: "misnamed", data: { method: method.name, named } };
  }

  // The `method` option is needed unless the types and the run time both know the method. The types know only the names
  // given to `Functional`, and the run time cannot see that a method with a body was made abstract again.
  const isNamed =
    options.method !== undefined ||
    (named === method.name && listed.includes(named) && !inherited.implemented.includes(named));
  const needs: Needs = isNamed
    ? { defaults }
    : type.superClass
      ? { method: method.name, defaults }
      : { base: { method: method.name, defaults }, defaults: [] };
  const declarations = missingDeclarationsOf(file, type, method, inherited, {
    base: needs.base ?? inherited.base,
    isUnsound: isUnsound(needs),
  });

  const typed = markOf(type) ?? needs.base?.method ?? inherited.typed;
  // Without a `"~method"` declaration, `LikeOf` can find the method only if it is the only member.
  const isMissed = methods.length > 1 && lambdaTypesOf(file, type).length > 0;
  const mark = typed === undefined && isUnsound(needs) ? method.name : undefined;
  const advisedMark = typed === undefined && !mark && isMissed ? method.name : undefined;
  const picked = (typed ?? mark) === method.name ? undefined : method.name;
  return { needs: { ...needs, mark, advisedMark, picked, declarations } };
}

/** Whether the class does not compile as it is. */
export const isUnsound = ({ base, method, defaults }: Needs): boolean =>
  base !== undefined || method !== undefined || defaults.length > 0;

/**
 * Whether `method` has a body and overloads an abstract method: one in its own class, or one in `parent` that has
 * fewer parameters.
 */
function overloads(method: Method, own: readonly Method[], parent: Heritage | undefined): boolean {
  if (method.isAbstract) return false;
  const twin = parent?.methods.get(method.name);
  const isLonger = twin?.isAbstract === true && (method.arity ?? 0) > (twin.arity ?? Infinity);
  return isLonger || own.some(({ name, isAbstract }) => isAbstract && name === method.name);
}

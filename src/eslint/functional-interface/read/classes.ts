/** What one class declares. */
import type { TSESTree } from "@typescript-eslint/utils";
import { type File, textOf } from "./importedFiles.js";
import { declarationsOf, isExport, variableOf } from "./scopes.js";
import {
  calleeOf,
  type ClassNode,
  descendantsOf,
  isClass,
  nameOf,
  type Node,
  typeArgumentsOf,
} from "./syntax.js";
import { typeIn, typeOfParameter } from "./types.js";

/** Returns the `FunctionalInterface`, bare or with options, that decorates `type` or is called with it. */
export function decoratorOf(file: File, type: ClassNode): Node | undefined {
  const callees = [type, ...usesOf(file, type)].flatMap((use) =>
    use.parent.type === "CallExpression" && use.parent.arguments[0] === use ? use.parent.callee : [],
  );
  const decorators = (type.decorators as TSESTree.Decorator[] | undefined) ?? [];
  return [...decorators.map(({ expression }) => expression), ...callees].find((expression) =>
    isExport(file, calleeOf(expression), "FunctionalInterface"),
  );
}

/** An instance method, or a field that may implement one. */
export interface Method {
  readonly name: string;
  readonly isAbstract: boolean;
  readonly isPublic: boolean;
  /** Whether it is a default method, which must be listed in the `defaults` option. */
  readonly isDefault: boolean;
  /** The number of parameters that a call must have, where that is known. */
  readonly arity?: number;
  /** The types of its parameters and of its result, as far as they are written. */
  readonly types?: { readonly parameters: readonly (Node | undefined)[]; readonly result?: Node };
}

/** The public methods of Java's `Object`, by their number of parameters. */
const OBJECT_ARITIES = new Map([
  ["equals", 1],
  ["hashCode", 0],
  ["toString", 0],
]);

/** Whether every instance already has a method with this name, so that the functional method cannot use it. */
export const isReserved = (name: string): boolean => OBJECT_ARITIES.has(name) || name === "toFunction";

type MethodNode = TSESTree.MethodDefinition | TSESTree.TSAbstractMethodDefinition;

/**
 * Returns the methods that `type` declares, except those of `Object`. An overloaded method may appear several
 * times.
 */
export function methodsOf(file: File, type: ClassNode): Method[] {
  return type.body.body.flatMap((member): Method | [] => {
    if (!("key" in member) || member.static) return [];
    const spelled = nameOf(member.key, member.computed);
    const name = spelled ?? `[${textOf(file, member.key)}]`;
    const isPublic = spelled !== undefined && (member.accessibility ?? "public") === "public";
    if (!("kind" in member) || member.kind !== "method") {
      return member.value ? { name, isPublic, isAbstract: false, isDefault: false } : [];
    }

    const { params, body } = member.value;
    const isAbstract = isMarkedAbstract(member);
    const isSignature = !isAbstract && !body && (member.optional || !(file.isAmbient || type.declare));
    if (isSignature || OBJECT_ARITIES.get(name) === params.length) return [];
    const isFree = member.optional || isReserved(name);
    const arity = params.filter(isRequired).length;
    const types = { parameters: params.map(typeOfParameter), result: typeIn(member.value.returnType) };
    return { name, isPublic, isAbstract, isDefault: isPublic && !isAbstract && !isFree, arity, types };
  });
}

/** Babel's parser sets a flag on an abstract method, while typescript-eslint's uses a separate node type. */
function isMarkedAbstract(method: MethodNode): boolean {
  return method.type === "TSAbstractMethodDefinition" || Reflect.get(method, "abstract") === true;
}

function isRequired(parameter: TSESTree.Parameter): boolean {
  if (parameter.type === "RestElement" || parameter.type === "AssignmentPattern") return false;
  return nameOf(parameter) !== "this" && !Reflect.get(parameter, "optional");
}

/**
 * Whether the parser shows which methods of `type` are abstract. If it does not, an abstract method looks like an
 * overload signature with no implementation.
 */
export function isLegible(file: File, type: ClassNode): boolean {
  const known = methodsOf(file, type).map(({ name }) => name);
  return type.body.body.every((member) => {
    if (member.type !== "MethodDefinition" || member.kind !== "method" || member.static) return true;
    const name = nameOf(member.key, member.computed);
    return name === undefined || member.optional || OBJECT_ARITIES.has(name) || known.includes(name);
  });
}

/** The member from which `LikeOf` learns the functional method. It exists only in the type. */
export const MARK = "~method";

/** Returns the method that `type` names in a declaration such as `declare readonly "~method": "run"`. */
export function markOf(type: ClassNode): string | undefined {
  for (const member of type.body.body) {
    if (member.type !== "PropertyDefinition" || nameOf(member.key, member.computed) !== MARK) continue;
    const written = member.typeAnnotation?.typeAnnotation;
    return nameOf(written?.type === "TSLiteralType" ? written.literal : member.value, true);
  }
  return undefined;
}

/**
 * Returns each place in the file where `type` is the argument of `LikeOf` or `LambdaOf`. This searches the syntax
 * tree, because Babel's parser does not record references in types.
 */
export function lambdaTypesOf(
  file: File,
  type: ClassNode,
): { lambdaType: TSESTree.TSTypeReference; argument: Node }[] {
  return typeReferencesIn(file).flatMap((lambdaType) => {
    const [argument] = typeArgumentsOf(lambdaType);
    if (argument?.type !== "TSTypeReference" || !type.id || nameOf(argument.typeName) !== type.id.name) {
      return [];
    }
    const isOurs = ["LikeOf", "LambdaOf"].some((name) => isExport(file, lambdaType.typeName, name));
    return isOurs && declarationsOf(file, argument, type.id.name).includes(type)
      ? { lambdaType, argument }
      : [];
  });
}

/** The classes and the type references of each file, which are searched once for every class that is fixed. */
const indexes = new WeakMap<Node, Node[]>();

function indexOf({ ast }: File): Node[] {
  if (!indexes.has(ast)) {
    indexes.set(
      ast,
      descendantsOf(ast).filter((node) => isClass(node) || node.type === "TSTypeReference"),
    );
  }
  return indexes.get(ast)!;
}

const typeReferencesIn = (file: File): TSESTree.TSTypeReference[] =>
  indexOf(file).filter((node) => node.type === "TSTypeReference");

export const classesIn = (file: File): ClassNode[] => indexOf(file).filter(isClass);

/**
 * Returns the references to `type`. ESLint has two variables for a class name: one outside the class body and one
 * inside it.
 */
function usesOf(file: File, type: ClassNode): TSESTree.Identifier[] {
  const variables = new Set(
    [type.parent, type].map((node) => type.id && variableOf(file, node, type.id.name)),
  );
  return [...variables].flatMap(
    (variable) => variable?.references.map(({ identifier }) => identifier as TSESTree.Identifier) ?? [],
  );
}

/** What the text of one class says. */
import type { TSESTree } from "@typescript-eslint/utils";
import type { File } from "./importedFiles.js";
import { isExport, variableOf } from "./scopes.js";
import { calleeOf, type ClassNode, nameOf, type Node } from "./syntax.js";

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
  /** Whether it is a default: the decorator's type then demands to see it in a list. */
  readonly isDefault: boolean;
  /** The number of parameters that a call must have, where that is known. */
  readonly arity?: number;
}

/** The public methods of Java's `Object`, by their number of parameters. */
const OBJECT_METHODS = new Map([
  ["equals", 1],
  ["hashCode", 0],
  ["toString", 0],
]);

/** Whether every instance has a method of this name, which can then not be the functional one. */
export const isReserved = (name: string): boolean => OBJECT_METHODS.has(name) || name === "toFunction";

type MethodNode = TSESTree.MethodDefinition | TSESTree.TSAbstractMethodDefinition;

/** Returns the methods that `type` declares, but for those of `Object`. An overloaded one is there several times. */
export function methodsOf(file: File, type: ClassNode): Method[] {
  return type.body.body.flatMap((member): Method | [] => {
    if (!("key" in member) || member.static) return [];
    const spelled = nameOf(member.key, member.computed);
    const name = spelled ?? `[${file.text.slice(...member.key.range)}]`;
    const isPublic = spelled !== undefined && (member.accessibility ?? "public") === "public";
    if (!("kind" in member) || member.kind !== "method") {
      return member.value ? { name, isPublic, isAbstract: false, isDefault: false } : [];
    }

    const { params, body } = member.value;
    const isAbstract = isMarkedAbstract(member);
    const isSignature = !isAbstract && !body && (member.optional || !(file.isAmbient || type.declare));
    if (isSignature || OBJECT_METHODS.get(name) === params.length) return [];
    const isFree = member.optional || isReserved(name);
    const arity = params.filter(isRequired).length;
    return { name, isPublic, isAbstract, isDefault: isPublic && !isAbstract && !isFree, arity };
  });
}

/** Babel's parser has a flag, where typescript-eslint's has a type of node. */
function isMarkedAbstract(method: MethodNode): boolean {
  return method.type === "TSAbstractMethodDefinition" || Reflect.get(method, "abstract") === true;
}

function isRequired(parameter: TSESTree.Parameter): boolean {
  if (parameter.type === "RestElement" || parameter.type === "AssignmentPattern") return false;
  return nameOf(parameter) !== "this" && !Reflect.get(parameter, "optional");
}

/** Whether the parser shows which methods of `type` are abstract: it has marked each that has no body and needs one. */
export function isLegible(file: File, type: ClassNode): boolean {
  const known = methodsOf(file, type).map(({ name }) => name);
  return type.body.body.every((member) => {
    if (member.type !== "MethodDefinition" || member.kind !== "method" || member.static) return true;
    const name = nameOf(member.key, member.computed);
    return name === undefined || member.optional || OBJECT_METHODS.has(name) || known.includes(name);
  });
}

/**
 * A static `from` or `of`. It is `own` if it has a body, `declared` if a line ties its type to one class, and `open` if
 * a line gives it any other type.
 */
export type Factory = "own" | "declared" | "open";

/** Returns what `type` has for its static `name`. */
export function factoryOf(file: File, type: ClassNode, name: string): Factory | undefined {
  const member = type.body.body.find(
    (member) => "key" in member && member.static && nameOf(member.key, member.computed) === name,
  );
  if (member === undefined) return undefined;
  if (member.type !== "PropertyDefinition" || !(member.declare || file.isAmbient)) return "own";
  const written = member.typeAnnotation?.typeAnnotation;
  switch (written?.type) {
    case "TSFunctionType":
    case "TSTypeLiteral":
      return /\(\s*this\s*:/.test(file.text.slice(...written.range)) ? "open" : "declared";
    case "TSTypeReference":
      return isExport(file, written.typeName, "Redeclared") ? "declared" : "open";
    case "TSTypeQuery":
      return name === "of" && factoryOf(file, type, "from") === "declared" ? "declared" : "open";
    default:
      return "open";
  }
}

/** The member from which `LikeOf` learns the functional method. It exists only in the type. */
export const MARK = "~method";

/** Returns the method that `type` names in a line such as `declare readonly "~method": "run"`. */
export function markOf(type: ClassNode): string | undefined {
  for (const member of type.body.body) {
    if (member.type !== "PropertyDefinition" || nameOf(member.key, member.computed) !== MARK) continue;
    const written = member.typeAnnotation?.typeAnnotation;
    return nameOf(written?.type === "TSLiteralType" ? written.literal : member.value, true);
  }
  return undefined;
}

/** Returns each place in the file where `type` is the argument of `LikeOf` or `LambdaOf`. */
export function lambdaTypesOf(
  file: File,
  type: ClassNode,
): { lambdaType: TSESTree.TSTypeReference; argument: Node }[] {
  return usesOf(file, type).flatMap(({ parent: argument }) => {
    const lambdaType = argument.type === "TSTypeReference" ? argument.parent.parent : undefined;
    if (lambdaType?.type !== "TSTypeReference") return [];
    const isOurs = ["LikeOf", "LambdaOf"].some((name) => isExport(file, lambdaType.typeName, name));
    return isOurs ? { lambdaType, argument } : [];
  });
}

/** Returns the uses of the name of `type`. Those in its own body belong to a variable of their own. */
function usesOf(file: File, type: ClassNode): TSESTree.Identifier[] {
  const variables = new Set(
    [type.parent, type].map((node) => type.id && variableOf(file, node, type.id.name)),
  );
  return [...variables].flatMap(
    (variable) => variable?.references.map(({ identifier }) => identifier as TSESTree.Identifier) ?? [],
  );
}

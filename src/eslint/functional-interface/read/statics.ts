/** What a class says of its statics `from` and `of`. */
import type { TSESTree } from "@typescript-eslint/utils";
import * as library from "../../../index.js";
import { meaningsOf } from "./followNames.js";
import type { File } from "./importedFiles.js";
import { isExport } from "./scopes.js";
import { type ClassNode, descendantsOf, isClass, nameOf, type Node } from "./syntax.js";
import {
  isSignature,
  parametersOf,
  signaturesOf,
  typeIn,
  typeOfParameter,
  withoutParentheses,
} from "./types.js";

export const FACTORY_NAMES = ["from", "of"] as const;
export type FactoryName = (typeof FACTORY_NAMES)[number];

const isFactoryName = (name: string | undefined): name is FactoryName => name === "from" || name === "of";

/**
 * What a class has for one of the two:
 *
 * - `own`: a static with a body, as in `static of(text: string) { … }`;
 * - `declared`: a line that ties it to one class, as in `declare static from: (lambda: LikeOf<Hex>) => Hex`;
 * - `extended`: a line that adds such a signature to the inherited ones, as in `Functional<string>["from"] & (…)`;
 * - `open`: a line that gives it any other type.
 */
export type FactoryForm = "own" | "declared" | "extended" | "open";

function staticOf(type: ClassNode, name: FactoryName): TSESTree.ClassElement | undefined {
  return type.body.body
    .filter((member) => "key" in member && member.static && nameOf(member.key, member.computed) === name)
    .at(-1);
}

/** Returns the type in a line such as `declare static from: …`. In a declaration file every field is such a line. */
export function declaredTypeOf(type: ClassNode, name: FactoryName): Node | undefined {
  const member = staticOf(type, name);
  return member?.type === "PropertyDefinition" ? typeIn(member.typeAnnotation) : undefined;
}

export function factoryOf(file: File, type: ClassNode, name: FactoryName): FactoryForm | undefined {
  const member = staticOf(type, name);
  if (member === undefined) return undefined;
  if (member.type !== "PropertyDefinition" || !(member.declare || file.isAmbient)) return "own";
  const written = declaredTypeOf(type, name);
  switch (written?.type) {
    case "TSFunctionType":
    case "TSTypeLiteral":
      // A declaration file shows no bodies, so there only the parameter tells a factory from another static.
      if (file.isAmbient && !takesLambda(file, member)) return "own";
      return signaturesOf(written).some(declaresThis) ? "open" : "declared";
    case "TSIntersectionType": {
      const first = withoutParentheses(written.types[0]);
      return first.type === "TSIndexedAccessType" ? "extended" : isSignature(first) ? "declared" : "open";
    }
    case "TSTypeReference":
      return isExport(file, written.typeName, "Redeclared") ? "declared" : "open";
    case "TSTypeQuery": {
      const form = name === "of" ? factoryOf(file, type, "from") : undefined;
      return form === "declared" || form === "extended" ? form : "open";
    }
    default:
      return "open";
  }
}

const declaresThis = (signature: Node): boolean => nameOf(parametersOf(signature)[0]) === "this";

/** The types of the parameters of `member`, but for `this`, in each way to call it. */
function parameterListsOf(member: TSESTree.ClassElement): (Node | undefined)[][] {
  const written = member.type === "PropertyDefinition" ? typeIn(member.typeAnnotation) : undefined;
  const callable = written ?? ("value" in member ? member.value : undefined);
  return (callable ? signaturesOf(callable) : []).map((signature) =>
    parametersOf(signature)
      .slice(declaresThis(signature) ? 1 : 0)
      .map(typeOfParameter),
  );
}

function takesLambda(file: File, member: TSESTree.ClassElement): boolean {
  return parameterListsOf(member).some((types) => types.some((type) => type && admitsLambda(file, type)));
}

/** Whether `type` has a function's type in it, or one such as `LikeOf<X>` or `PredicateLike<T>`, also behind an alias. */
function admitsLambda(file: File, type: Node, aliases: readonly Node[] = []): boolean {
  return descendantsOf(type).some((node) => {
    if (isSignature(node)) return true;
    const name =
      node.type === "TSTypeReference" ? node.typeName : node.type === "TSImportType" && node.qualifier;
    if (!name) return false;
    if (LAMBDA_TYPES.some((lambdaType) => isExport(file, name, lambdaType))) return true;
    return meaningsOf(file, name).some(
      (meaning) =>
        "node" in meaning &&
        (meaning.node.type === "TSTypeAliasDeclaration" || meaning.node.type === "TSInterfaceDeclaration") &&
        !aliases.includes(meaning.node) &&
        admitsLambda(meaning.file, meaning.node, [...aliases, meaning.node]),
    );
  });
}

const LAMBDA_TYPES = [
  "LikeOf",
  "LambdaOf",
  ...Object.entries(library).flatMap(([name, value]) =>
    library.isFunctionalInterface(value) ? `${name}Like` : [],
  ),
];

/** Whether the static `name` of `type`, which has a body, leads on to the library's factory. */
export function stillAdapts(file: File, type: ClassNode, name: FactoryName): boolean {
  const member = staticOf(type, name)!;
  if (file.isAmbient) return takesLambda(file, member);
  return descendantsOf(member).some(
    (node) =>
      node.type === "MemberExpression" &&
      node.object.type === "Super" &&
      isFactoryName(nameOf(node.property, node.computed)),
  );
}

const TAKING_ANYTHING: readonly string[] = ["TSAnyKeyword", "TSUnknownKeyword", "TSNeverKeyword"];

/** Whether the static `name` of `type`, which has a body, may fit a parent's line: it takes a lambda, anything or nothing. */
export function mayTakeLambda(file: File, type: ClassNode, name: FactoryName): boolean {
  const member = staticOf(type, name)!;
  const lists = parameterListsOf(member);
  if (lists.length === 0) return !("value" in member) || member.value?.type !== "Literal";
  const takesAnything = ([first]: (Node | undefined)[]): boolean =>
    first === undefined || descendantsOf(first).some(({ type }) => TAKING_ANYTHING.includes(type));
  return lists.some(takesAnything) || takesLambda(file, member);
}

/** Returns the uses of its own `from` or `of` that `type` makes while its static fields are set. */
export function earlyFactoryUsesIn(file: File, type: ClassNode): Node[] {
  const isLater = (node: Node): boolean =>
    isSignature(node) || isClass(node) || node.type === "FunctionDeclaration";
  const isFactory = (name: string | undefined): boolean =>
    isFactoryName(name) && factoryOf(file, type, name) !== "own";
  return type.body.body
    .filter(
      (member) => member.type === "StaticBlock" || (member.type === "PropertyDefinition" && member.static),
    )
    .flatMap((member) => descendantsOf(member, isLater))
    .filter(
      (node) =>
        node.type === "MemberExpression" &&
        (node.object.type === "ThisExpression" || nameOf(node.object) === type.id?.name) &&
        isFactory(nameOf(node.property, node.computed)),
    );
}

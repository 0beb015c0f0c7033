/** Reads the statics `from` and `of` of a class, which are called its factories. */
import type { TSESTree } from "@typescript-eslint/utils";
import * as library from "../../../index.js";
import { rejectsFunctions } from "./alternatives.js";
import { meaningsOf } from "./followNames.js";
import type { File } from "./importedFiles.js";
import { isExport } from "./scopes.js";
import {
  type ClassNode,
  descendantsOf,
  isClass,
  nameOf,
  type Node,
  typeArgumentsOf,
  typeParametersOf,
} from "./syntax.js";
import {
  isSignature,
  parametersOf,
  plainNameOf,
  resultOf,
  signaturesOf,
  typeIn,
  typeOfParameter,
  withoutParentheses,
} from "./types.js";

export const FACTORY_NAMES = ["from", "of"] as const;
export type FactoryName = (typeof FACTORY_NAMES)[number];

const isFactoryName = (name: string | undefined): name is FactoryName => name === "from" || name === "of";

/**
 * How a class defines one of the two factories:
 *
 * - `own`: a static with a body, as in `static of(text: string) { … }`;
 * - `declared`: a declaration for one class, as in `declare static from: (lambda: LikeOf<Hex>) => Hex`;
 * - `extended`: a declaration that adds such a signature to the inherited ones, as in `Functional<string>["from"] &
 *   (…)`;
 * - `open`: a declaration with any other type.
 */
export type FactoryForm = "own" | "declared" | "extended" | "open";

/** The statics of `type` that are called `name`. There are several if the static is overloaded. */
const staticsOf = (type: ClassNode, name: FactoryName): TSESTree.ClassElement[] =>
  type.body.body.filter(
    (member) => "key" in member && member.static && nameOf(member.key, member.computed) === name,
  );

const staticOf = (type: ClassNode, name: FactoryName): TSESTree.ClassElement | undefined =>
  staticsOf(type, name).at(-1);

/**
 * Returns the type in a declaration such as `declare static from: …`. A .d.ts file omits the `declare`
 * keyword.
 */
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

/** The parameters of `signature`, except `this`. */
const valueParametersOf = (signature: Node): Node[] =>
  parametersOf(signature).slice(declaresThis(signature) ? 1 : 0);

/** The node that shows how `member` is called: its type if that is written, and otherwise its value. */
function callableOf(member: TSESTree.ClassElement): Node | undefined {
  const written = member.type === "PropertyDefinition" ? typeIn(member.typeAnnotation) : undefined;
  return written ?? ("value" in member ? (member.value ?? undefined) : undefined);
}

/** Whether the type of any parameter of `member` mentions a lambda. */
function takesLambda(file: File, member: TSESTree.ClassElement): boolean {
  const callable = callableOf(member);
  return (callable ? signaturesOf(callable) : [])
    .flatMap(valueParametersOf)
    .map(typeOfParameter)
    .some((type) => type && admitsLambda(file, type));
}

/**
 * Whether `type` contains a function type, or a type such as `LikeOf<X>` or `PredicateLike<T>`. Aliases are
 * followed.
 */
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

/**
 * Whether the static `name` of `type`, which has a body, calls the library's factory, as in
 * `super.from(lambda)`.
 */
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

/**
 * Whether the static `name` of `type`, which has a body or a value, may accept a lambda as its first
 * argument. The answer is false only where that is certain, as for `static from(text: string)` and `static
 * from = 0`.
 */
export function mayTakeLambda(file: File, type: ClassNode, name: FactoryName): boolean {
  const members = staticsOf(type, name);
  // Callers cannot see the implementation of an overloaded method.
  const hidesLast = members.length > 1 && !file.isAmbient;
  return (hidesLast ? members.slice(0, -1) : members).some((member) => {
    if ("kind" in member && member.kind !== "method") return true;
    const callable = callableOf(member);
    const signatures = callable ? signaturesOf(callable) : [];
    if (signatures.length === 0) return callable?.type !== "Literal";
    return signatures.map(firstArgumentOf).some((first) => !first || !rejectsFunctions(file, first));
  });
}

/** The type of the first argument of `signature`, if it is written. For `...names: string[]` it is `string`. */
function firstArgumentOf(signature: Node): Node | undefined {
  const first = valueParametersOf(signature).at(0);
  const written = first && typeOfParameter(first);
  if (first?.type !== "RestElement") return written;
  return written?.type === "TSArrayType" ? written.elementType : undefined;
}

/** What a factory declaration takes. */
export interface DeclaredLambda {
  /** Whether it takes only a function, as `(lambda: (text: string) => number) => Hex` does. */
  readonly isArrow: boolean;
  /**
   * Whether it has the form that the fix writes: `<T>(lambda: LikeOf<Rule<T>>) => Rule<T>`, with or without a
   * `Pick`.
   */
  readonly isLikeOf: boolean;
  /** The `m` of `LikeOf<Pick<Rule<T>, "m">>`. */
  readonly picked?: string;
}

/**
 * Reads the declaration of `name` in `type`. Returns undefined unless it certainly takes a lambda as its
 * first argument.
 */
export function declaredLambdaOf(file: File, type: ClassNode, name: FactoryName): DeclaredLambda | undefined {
  let written = declaredTypeOf(type, name);
  if (written?.type === "TSTypeQuery" && name === "of") {
    const { exprName } = written;
    const isOwnFrom =
      exprName.type === "TSQualifiedName" &&
      exprName.right.name === "from" &&
      nameOf(exprName.left) === type.id?.name;
    return isOwnFrom ? declaredLambdaOf(file, type, "from") : undefined;
  }
  if (written?.type === "TSTypeReference" && isExport(file, written.typeName, "Redeclared")) {
    written = typeArgumentsOf(written).at(0);
  }
  // A child must be compatible with each part of an intersection, but the compiler is lenient with the overloads of one type.
  if (written?.type === "TSTypeLiteral" && signaturesOf(written).length > 1) return undefined;
  const signature = written && signaturesOf(written).at(-1);
  const lambda = signature && firstArgumentOf(signature);
  if (lambda?.type === "TSFunctionType") return { isArrow: true, isLikeOf: false };
  if (lambda?.type !== "TSTypeReference") return undefined;
  const exported = LAMBDA_TYPES.find((name) => isExport(file, lambda.typeName, name));
  if (exported === undefined) return undefined;

  const argument = typeArgumentsOf(lambda).at(0);
  const isPick = argument?.type === "TSTypeReference" && nameOf(argument.typeName) === "Pick";
  const [instance, key] = isPick ? typeArgumentsOf(argument) : [argument];
  const picked = key?.type === "TSLiteralType" ? nameOf(key.literal) : undefined;
  const isGenericSelf = (node: Node | undefined): boolean =>
    node?.type === "TSTypeReference" &&
    nameOf(node.typeName) === type.id?.name &&
    typeArgumentsOf(node).map(plainNameOf).join() === typeParametersOf(signature!).join();
  const isLikeOf =
    exported === "LikeOf" &&
    isPick === (picked !== undefined) &&
    [instance, resultOf(signature!)].every(isGenericSelf);
  return { isArrow: exported === "LambdaOf", isLikeOf, picked };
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

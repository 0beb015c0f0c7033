/** What the types in a signature say. No answer depends on a comment, or on the name of a parameter. */
import type { TSESTree } from "@typescript-eslint/utils";
import { childrenOf, descendantsOf, nameOf, type Node } from "./syntax.js";

/** The type after the colon in `annotation`. */
export function typeIn(annotation: TSESTree.TSTypeAnnotation | null | undefined): Node | undefined {
  return annotation ? withoutParentheses(annotation.typeAnnotation) : undefined;
}

/** Babel 7's parser has a node for the parentheses around a type. */
export function withoutParentheses(type: Node): Node {
  const isWrapper = (type.type as string) === "TSParenthesizedType";
  return isWrapper ? withoutParentheses(Reflect.get(type, "typeAnnotation") as Node) : type;
}

/**
 * The parameters of a function or of a function's type. For a type, Babel 7's parser calls them `parameters`.
 */
export function parametersOf(signature: Node): Node[] {
  return (Reflect.get(signature, "params") ?? Reflect.get(signature, "parameters") ?? []) as Node[];
}

/** The type that is written for `parameter`, which may have a default value. */
export function typeOfParameter(parameter: Node): Node | undefined {
  const declared = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  return typeIn(Reflect.get(declared, "typeAnnotation") as TSESTree.TSTypeAnnotation | undefined);
}

/** The result type that is written for `signature`. Babel 7's parser has another key for it in a function type. */
export function resultOf(signature: Node): Node | undefined {
  const annotation: unknown =
    Reflect.get(signature, "returnType") ?? Reflect.get(signature, "typeAnnotation");
  return typeIn(annotation as TSESTree.TSTypeAnnotation | undefined);
}

/** The name of a type such as `T`. For any other type, such as `T[]` or `string`, it is `?`. */
export const plainNameOf = (type: Node): string =>
  (type.type === "TSTypeReference" && nameOf(type.typeName)) || "?";

/**
 * The ways to call `node`: a function, or a type such as `(a: A) => B`, `{ (a: A): B }` or an intersection of
 * those.
 */
export function signaturesOf(node: Node): Node[] {
  if (node.type === "TSTypeLiteral") {
    return node.members.filter(({ type }) => type === "TSCallSignatureDeclaration");
  }
  if (node.type === "TSIntersectionType") return node.types.map(withoutParentheses).flatMap(signaturesOf);
  return isSignature(node) ? [node] : [];
}

const SIGNATURES: readonly string[] = [
  "ArrowFunctionExpression",
  "FunctionExpression",
  "TSCallSignatureDeclaration",
  "TSEmptyBodyFunctionExpression",
  "TSFunctionType",
  "TSMethodSignature",
];

export const isSignature = (node: Node): boolean => SIGNATURES.includes(node.type);

/** The names of the types that are used in `nodes`, and `this` if that is used as a type or as a value. */
export function namesUsedIn(nodes: readonly Node[]): string[] {
  return nodes
    .flatMap((node) => descendantsOf(node))
    .flatMap((node) => {
      if (node.type === "TSThisType" || node.type === "ThisExpression") return "this";
      return (node.type === "TSTypeReference" && nameOf(node.typeName)) || [];
    });
}

/** A text that is the same for two types that are written alike, such as `(a: T) => void` and `(b: T) => void`. */
export function shapeOf(type: Node): string {
  const { parent } = type;
  const isParameter =
    parent && (parent.type === "RestElement" || (isSignature(parent) && parametersOf(parent).includes(type)));
  const marks = ["operator", "optional", "readonly"].map(
    (key) => (Reflect.get(type, key) as string | boolean) || "",
  );
  const name = isParameter ? "" : (nameOf(type) ?? "");
  return `${type.type}(${[name, ...marks, ...childrenOf(type).map(shapeOf)].join()})`;
}

/** Which values a written type accepts, as far as the syntax can tell without the type checker. */
import { meaningsOf } from "./followNames.js";
import type { File } from "./importedFiles.js";
import { childrenOf, nameOf, type Node } from "./syntax.js";
import { withoutParentheses } from "./types.js";

export const PRIMITIVE_TYPES: readonly string[] = [
  "TSBigIntKeyword",
  "TSBooleanKeyword",
  "TSNullKeyword",
  "TSNumberKeyword",
  "TSStringKeyword",
  "TSSymbolKeyword",
  "TSUndefinedKeyword",
];

/** Types that never accept a function. */
const DATA_TYPES = [...PRIMITIVE_TYPES, "TSArrayType", "TSEnumDeclaration", "TSLiteralType", "TSTupleType"];

/** Types that accept any value that has their members. */
const OBJECT_TYPES = ["ClassDeclaration", "TSInterfaceDeclaration", "TSTypeLiteral"];

/**
 * Returns the members of the union `type`, or `type` alone if it is not a union. Each name is replaced by its
 * declaration. Returns undefined if a member is `any`, a type parameter, a computed type or anything else
 * that only the compiler can judge.
 */
export function alternativesOf(file: File, type: Node, visiting: readonly Node[] = []): Node[] | undefined {
  const node = withoutParentheses(type);
  if (visiting.includes(node)) return undefined;
  const follow = (file: File, next: Node): Node[] | undefined =>
    alternativesOf(file, next, [...visiting, node]);
  const all = (parts: (Node[] | undefined)[]): Node[] | undefined =>
    parts.length > 0 && parts.every((part) => part !== undefined) ? parts.flat() : undefined;

  switch (node.type) {
    case "TSUnionType":
      return all(node.types.map((member) => follow(file, member)));
    case "TSTypeAliasDeclaration":
      return follow(file, node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly" ? follow(file, node.typeAnnotation!) : undefined;
    case "TSTypeReference":
      return all(
        meaningsOf(file, node.typeName).map((it) => ("node" in it ? follow(it.file, it.node) : undefined)),
      );
    default:
      return DATA_TYPES.includes(node.type) || OBJECT_TYPES.includes(node.type) ? [node] : undefined;
  }
}

/**
 * Whether `type` certainly rejects a function. `string` and `{ id: number }` do, but `object` and `{ name:
 * string }` do not.
 */
export function rejectsFunctions(file: File, type: Node): boolean {
  const rejects = (node: Node): boolean =>
    DATA_TYPES.includes(node.type) ||
    childrenOf("body" in node ? (node.body as Node) : node).some(isMissingFromFunctions);
  return alternativesOf(file, type)?.every(rejects) ?? false;
}

/** Whether `member` is a required instance member that a function does not have. */
function isMissingFromFunctions(member: Node): boolean {
  if (!("key" in member) || Reflect.get(member, "static") || Reflect.get(member, "optional")) return false;
  const name = nameOf(member.key, "computed" in member && member.computed);
  return name !== undefined && !(name in Function);
}

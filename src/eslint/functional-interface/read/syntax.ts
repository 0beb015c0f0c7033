/** Small helpers that read the syntax tree. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type SourceCode = Readonly<TSESLint.SourceCode>;

export const isClass = (node: Node): node is ClassNode =>
  node.type === "ClassDeclaration" || node.type === "ClassExpression";

/** What follows `implements`. Babel's parser leaves an empty list out. */
export const implementedBy = (type: ClassNode): ClassNode["implements"] => type.implements ?? [];

/** The name in an identifier or a literal. A `computed` identifier is a variable, whose value is unknown. */
export function nameOf(node: Node | null | undefined, computed = false): string | undefined {
  if (node?.type === "Literal") return String(node.value);
  return node?.type === "Identifier" && !computed ? node.name : undefined;
}

/** The type arguments of `node`. Babel 7's parser calls them parameters. */
export function typeArgumentsOf(node: Node): readonly TSESTree.TypeNode[] {
  const keys = isClass(node)
    ? ["superTypeArguments", "superTypeParameters"]
    : ["typeArguments", "typeParameters"];
  const lists = keys.map((key) => Reflect.get(node, key) as TSESTree.TSTypeParameterInstantiation | null);
  return lists.find((list) => list != null)?.params ?? [];
}

/** The names of the type parameters of a class or a signature. Babel 7's parser has a string for each. */
export function typeParametersOf(node: Node): string[] {
  const list = Reflect.get(node, "typeParameters") as TSESTree.TSTypeParameterDeclaration | undefined;
  return list?.params.map(({ name }) => (typeof name === "string" ? name : name.name)) ?? [];
}

const NO_CHILDREN = ["parent", "tokens", "comments", "leadingComments", "innerComments", "trailingComments"];

/** The nodes directly below `node`. No comment is among them. */
export function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]) => (NO_CHILDREN.includes(key) ? [] : (value as Node | null)))
    .filter((child): child is Node => typeof child?.type === "string");
}

/**
 * Returns `node` and all its descendants. A node for which `isClosed` is true is skipped, along with its
 * descendants.
 */
export function descendantsOf(node: Node, isClosed?: (node: Node) => boolean): Node[] {
  return isClosed?.(node)
    ? []
    : [node, ...childrenOf(node).flatMap((child) => descendantsOf(child, isClosed))];
}

export const calleeOf = (node: Node): Node => (node.type === "CallExpression" ? node.callee : node);

/** The options that are written in a call. */
export interface Options {
  /** Whether all the options are literals. If they are not, the call may have options that are missing here. */
  readonly isKnown: boolean;
  readonly object?: TSESTree.ObjectExpression;
  readonly list?: TSESTree.ArrayExpression;
  readonly defaults: readonly string[];
  readonly method?: string;
}

/** Reads the options that are the argument `index` of `call`, which may be a bare decorator. */
export function optionsOf(call: Node, index: number): Options {
  const object = call.type === "CallExpression" ? call.arguments[index] : undefined;
  if (object?.type !== "ObjectExpression") return { isKnown: object === undefined, defaults: [] };

  const entries = object.properties.map((entry) =>
    entry.type === "Property"
      ? ([nameOf(entry.key, entry.computed), entry.value] as const)
      : ([undefined, entry] as const),
  );
  const values = new Map<string | undefined, Node>(entries);
  const [method, defaults] = [values.get("method"), values.get("defaults")];
  const list = defaults?.type === "ArrayExpression" ? defaults : undefined;
  const names = [...(list?.elements ?? [defaults]), method].filter((name) => name !== undefined);
  return {
    isKnown: !values.has(undefined) && names.every((name) => name?.type === "Literal"),
    object,
    list,
    defaults: list?.elements.flatMap((name) => nameOf(name, true) ?? []) ?? [],
    method: nameOf(method, true),
  };
}

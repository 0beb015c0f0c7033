/** Shapes of code that several porting rules look for. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression | TSESTree.NewExpression;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;
export type MethodCall = TSESTree.CallExpression & {
  callee: TSESTree.MemberExpression & { property: TSESTree.Identifier };
};

/** Whether `node` is `receiver.name(…)`, for one of `names`. */
export function callsMethod(node: Node | undefined, ...names: string[]): node is MethodCall {
  if (node?.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
  const { computed, property } = node.callee;
  return !computed && property.type === "Identifier" && names.includes(property.name);
}

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type === "ArrowFunctionExpression" ||
  node?.type === "FunctionExpression" ||
  node?.type === "FunctionDeclaration";

export const isInside = (inner: Node, outer: Node): boolean =>
  outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];

/** The nearest node around `node` that passes `test`. */
export function enclosing<N extends Node>(node: Node, test: (node: Node) => node is N): N | undefined {
  const { parent } = node;
  return !parent ? undefined : test(parent) ? parent : enclosing(parent, test);
}

/** The function that returns `node`, by `return` or as the body of an arrow. */
export function functionReturning(node: Node): FunctionNode | undefined {
  const { parent } = node;
  if (parent?.type === "ArrowFunctionExpression" && parent.body === node) return parent;
  return parent?.type === "ReturnStatement" ? enclosing(parent, isFunction) : undefined;
}

/** The variable that `name` means where `node` stands. */
export function variableAt(
  source: TSESLint.SourceCode,
  node: Node,
  name: string,
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

/** The places that use the variable of a plain `parameter`, or undefined for a pattern. */
export function usesOf(source: TSESLint.SourceCode, parameter: Node): Node[] | undefined {
  if (parameter.type !== "Identifier") return undefined;
  return source
    .getDeclaredVariables(parameter.parent)
    .find(({ identifiers }) => identifiers.includes(parameter))
    ?.references.map(({ identifier }) => identifier);
}

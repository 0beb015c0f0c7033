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

/**
 * The places that read the constant that `value` initializes. An exported constant may have others, so it has
 * no list.
 */
export function readsOfConstant(source: TSESLint.SourceCode, value: Node): Node[] | undefined {
  const declarator = value.parent!;
  if (declarator.type !== "VariableDeclarator" || declarator.parent.kind !== "const") return undefined;
  if (declarator.parent.parent.type === "ExportNamedDeclaration") return undefined;
  return usesOf(source, declarator.id)?.filter((use) => use !== declarator.id);
}

/** Whether `a` and `b` are the same literal, the same variable, or the same path such as `this.rows`. */
export function isSame(source: TSESLint.SourceCode, a: Node, b: Node): boolean {
  if (a.type === "MemberExpression" && b.type === "MemberExpression") {
    const isSameName = source.getText(a.property) === source.getText(b.property);
    return isSameName && !a.computed && !b.computed && isSame(source, a.object, b.object);
  }
  if (a.type === "Identifier" && b.type === "Identifier") {
    return a.name === b.name && variableAt(source, a, a.name) === variableAt(source, b, b.name);
  }
  if (a.type === "Literal" && b.type === "Literal") return a.value === b.value;
  return a.type === "ThisExpression" && b.type === "ThisExpression";
}

/** The names of one file: where each is declared, and which are the library's. */
import type { TSESLint } from "@typescript-eslint/utils";
import * as library from "../../../index.js";
import type { File } from "./importedFiles.js";
import { calleeOf, nameOf, type Node } from "./syntax.js";

export const PACKAGE = "java-function";

/** Returns the variable that `name` refers to at the position of `node`. */
export function variableOf(file: File, node: Node, name: string): TSESLint.Scope.Variable | undefined {
  while (node.parent && !file.scopeManager.acquire(node, true)) node = node.parent;
  let scope = file.scopeManager.acquire(node, true);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

/** Returns the nodes of this file that declare `name`, as seen from the position of `node`. */
export function declarationsOf(file: File, node: Node, name: string): Node[] {
  return variableOf(file, node, name)?.defs.map(({ node }) => node) ?? [];
}

/** Whether `node` is the library's export `name`: imported under any name, in a namespace, or not yet imported. */
export function isExport(file: File, node: Node, name: string): boolean {
  if (node.type === "MemberExpression") return nameOf(node.property, node.computed) === name;
  if (node.type === "TSQualifiedName") return node.right.name === name;
  if (node.type !== "Identifier") return false;
  const [declaration] = declarationsOf(file, node, node.name);
  if (declaration === undefined) return node.name === name;
  return declaration.type === "ImportSpecifier" && nameOf(declaration.imported) === name;
}

/** Returns the library's names with which `expressions` start, and which the file does not import. */
export function unimportedIn(file: File, expressions: readonly (Node | null)[]): string[] {
  return expressions.flatMap((expression) => {
    let node = expression && calleeOf(expression);
    while (node?.type === "MemberExpression") node = node.object;
    if (node?.type !== "Identifier" || !Object.hasOwn(library, node.name)) return [];
    // A name in the config's globals needs no import, but the global `Function` is JavaScript's.
    const variable = variableOf(file, node, node.name);
    return variable === undefined || (node.name === "Function" && variable.defs.length === 0)
      ? node.name
      : [];
  });
}

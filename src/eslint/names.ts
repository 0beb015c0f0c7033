/** What a name stands for: followed through constants, namespaces, imports and exports. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import * as library from "../index.js";
import type { File } from "./files.js";
import { calleeOf, nameOf, type Node } from "./syntax.js";

export const PACKAGE = "java-function";

/** A value of the library's, or a node of a user's file. The node of a whole module is its `Program`. */
export type Meaning = { readonly builtIn: unknown } | { readonly file: File; readonly node: Node };

/** Returns the variable that `name` is where `node` stands. */
export function variableOf(file: File, node: Node, name: string): TSESLint.Scope.Variable | undefined {
  while (node.parent && !file.scopeManager.acquire(node, true)) node = node.parent;
  let scope = file.scopeManager.acquire(node, true);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

/** Returns the nodes of this file that declare `name` where `node` stands. */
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

/** Returns what `node` stands for. A class with a namespace is two things, and what cannot be followed is none. */
export function meaningsOf(file: File, node: Node, visiting: readonly Node[] = []): Meaning[] {
  if (visiting.includes(node)) return [];
  const path = [...visiting, node];
  const follow = (next: Node | null): Meaning[] => (next ? meaningsOf(file, next, path) : []);
  const membersOf = (owners: Meaning[], name: string | undefined): Meaning[] =>
    name === undefined ? [] : owners.flatMap((owner) => memberOf(owner, name, path));

  switch (node.type) {
    case "Identifier": {
      const declarations = declarationsOf(file, node, node.name);
      if (declarations.length > 0) return declarations.flatMap(follow);
      return membersOf([{ builtIn: library }], node.name);
    }
    case "MemberExpression":
      return membersOf(follow(node.object), nameOf(node.property, node.computed));
    case "VariableDeclarator":
      if (node.parent.kind !== "const" || node.id.type !== "Identifier") return [];
      return follow(node.init ?? node.id.typeAnnotation?.typeAnnotation ?? null);
    case "ImportSpecifier":
      return membersOf(moduleOf(file, node.parent), nameOf(node.imported));
    case "ImportDefaultSpecifier":
      return membersOf(moduleOf(file, node.parent), "default");
    case "ImportNamespaceSpecifier":
      return moduleOf(file, node.parent);
    case "ExportSpecifier":
      return node.parent.source
        ? membersOf(moduleOf(file, node.parent), nameOf(node.local))
        : follow(node.local);
    case "ExportAllDeclaration":
      return moduleOf(file, node);
    default:
      return [{ file, node }];
  }
}

function moduleOf(file: File, { source }: { source: TSESTree.StringLiteral | null }): Meaning[] {
  if (source!.value === PACKAGE) return [{ builtIn: library }];
  const imported = file.imported(source!.value);
  return imported ? [{ file: imported, node: imported.ast }] : [];
}

/** Returns the export `name` of a module or a namespace. */
function memberOf(owner: Meaning, name: string, visiting: readonly Node[]): Meaning[] {
  if ("builtIn" in owner) {
    const members = Object(owner.builtIn) as Record<string, unknown>;
    return Object.hasOwn(members, name) ? [{ builtIn: members[name] }] : [];
  }
  const { file, node } = owner;
  const statements: Node[] =
    node.type === "Program" ? node.body : node.type === "TSModuleDeclaration" ? (node.body?.body ?? []) : [];
  const own = statements.flatMap((statement) => exportsOf(statement, name));
  if (own.length > 0) return own.flatMap((exported) => meaningsOf(file, exported, visiting));
  return statements.flatMap((statement) =>
    statement.type === "ExportAllDeclaration" && !statement.exported && !visiting.includes(statement)
      ? moduleOf(file, statement).flatMap((module) => memberOf(module, name, [...visiting, statement]))
      : [],
  );
}

/** Returns the parts of `statement` that it exports as `name`. */
function exportsOf(statement: Node, name: string): Node[] {
  if (statement.type === "ExportDefaultDeclaration") return name === "default" ? [statement.declaration] : [];
  if (statement.type === "ExportAllDeclaration") {
    return nameOf(statement.exported) === name ? [statement] : [];
  }
  if (statement.type !== "ExportNamedDeclaration") return [];
  const { declaration, specifiers } = statement;
  if (!declaration) return specifiers.filter(({ exported }) => nameOf(exported) === name);
  const declared = declaration.type === "VariableDeclaration" ? declaration.declarations : [declaration];
  return declared.filter(({ id }) => nameOf(id) === name);
}

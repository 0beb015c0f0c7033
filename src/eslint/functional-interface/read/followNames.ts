/** What a name stands for: followed through constants, namespaces, imports and exports. */
import type { TSESTree } from "@typescript-eslint/utils";
import * as library from "../../../index.js";
import type { File } from "./importedFiles.js";
import { isDeclared, namesOf, namespacesIn, statementsOf } from "./namespaces.js";
import { declarationsOf, isExport, PACKAGE } from "./scopes.js";
import { calleeOf, nameOf, type Node } from "./syntax.js";

/** A value of the library's, or a node of a user's file. */
export type Meaning = { readonly builtIn: unknown } | Written;

interface Written {
  readonly file: File;
  /** The node of a whole module is its `Program`. */
  readonly node: Node;
  /** If this meaning is only the `A` of `namespace A.B.C`, the remaining parts of the name: `B` and `C`. */
  readonly below?: readonly string[];
}

/**
 * Returns what `node` refers to. A class that is merged with a namespace gives two results. A name that cannot be
 * followed gives none.
 */
export function meaningsOf(file: File, node: Node, visiting: readonly Node[] = []): Meaning[] {
  if (visiting.includes(node)) return [];
  const path = [...visiting, node];
  const follow = (next: Node | null): Meaning[] => (next ? meaningsOf(file, next, path) : []);
  const membersOf = (owners: Meaning[], name: string | undefined): Meaning[] =>
    name === undefined ? [] : owners.flatMap((owner) => memberOf(owner, name, path));
  const load = (specifier: TSESTree.StringLiteral): Meaning[] => moduleOf(file, specifier.value, path);

  switch (node.type) {
    case "Identifier": {
      const declarations = declarationsOf(file, node, node.name).filter(
        ({ type }) => type !== "TSModuleDeclaration",
      );
      const namespaces = ancestorsOf(node).flatMap((ancestor) => namespacesIn(ancestor, node.name));
      if (declarations.length + namespaces.length > 0) {
        return [...declarations, ...namespaces].flatMap(follow);
      }
      return membersOf([{ builtIn: library }], node.name);
    }
    case "MemberExpression":
      return membersOf(follow(node.object), nameOf(node.property, node.computed));
    case "TSQualifiedName":
      return membersOf(follow(node.left), node.right.name);
    case "TSModuleDeclaration":
      return [{ file, node, below: namesOf(node).slice(1) }];
    case "CallExpression":
      // The decorator returns its class.
      return isExport(file, calleeOf(node.callee), "FunctionalInterface")
        ? follow(node.arguments[0] ?? null)
        : [{ file, node }];
    case "TSExportAssignment":
    case "TSInstantiationExpression":
    case "TSSatisfiesExpression":
      return follow(node.expression);
    case "VariableDeclarator":
      if (node.parent.kind !== "const" || node.id.type !== "Identifier") return [];
      return follow(node.init ?? node.id.typeAnnotation?.typeAnnotation ?? null);
    case "ImportSpecifier":
      return membersOf(load(node.parent.source!), nameOf(node.imported));
    case "ImportDefaultSpecifier":
      // The value of `export =` is also the default export.
      return load(node.parent.source).flatMap((module) =>
        "node" in module && module.node.type !== "Program" ? module : membersOf([module], "default"),
      );
    case "ImportNamespaceSpecifier":
      return load(node.parent.source);
    case "TSImportEqualsDeclaration":
      return follow(node.moduleReference);
    case "TSExternalModuleReference":
      return load(node.expression);
    case "ExportSpecifier": {
      const { source } = node.parent;
      return source ? membersOf(load(source), nameOf(node.local)) : follow(node.local);
    }
    case "ExportAllDeclaration":
      return load(node.source);
    default:
      return [{ file, node }];
  }
}

const ancestorsOf = ({ parent }: Node): Node[] => (parent ? [parent, ...ancestorsOf(parent)] : []);

/** Returns the module that `file` imports as `specifier`, or the value of its `export =` if it has one. */
function moduleOf(file: File, specifier: string, visiting: readonly Node[]): Meaning[] {
  if (specifier === PACKAGE) return [{ builtIn: library }];
  const imported = file.imported(specifier);
  if (imported === undefined) return [];
  const assignment = imported.ast.body.find(({ type }) => type === "TSExportAssignment");
  return assignment ? meaningsOf(imported, assignment, visiting) : [{ file: imported, node: imported.ast }];
}

/** Returns the export `name` of a module or a namespace. */
function memberOf(owner: Meaning, name: string, visiting: readonly Node[]): Meaning[] {
  if ("builtIn" in owner) {
    const members = Object(owner.builtIn) as Record<string, unknown>;
    return Object.hasOwn(members, name) ? [{ builtIn: members[name] }] : [];
  }
  const { file, node, below = [] } = owner;
  if (below.length > 0) return below[0] === name ? [{ file, node, below: below.slice(1) }] : [];
  const statements = statementsOf(node);
  const exportsAll = node.type !== "Program" && (file.isAmbient || isDeclared(node));
  const own = statements.flatMap((statement) => exportsOf(statement, name, exportsAll));
  if (own.length > 0) return own.flatMap((exported) => meaningsOf(file, exported, visiting));
  return statements.flatMap((statement) =>
    statement.type === "ExportAllDeclaration" && !statement.exported && !visiting.includes(statement)
      ? moduleOf(file, statement.source.value, visiting).flatMap((module) =>
          memberOf(module, name, [...visiting, statement]),
        )
      : [],
  );
}

/** Returns the parts of `statement` that it exports as `name`. */
function exportsOf(statement: Node, name: string, exportsAll: boolean): Node[] {
  if (statement.type === "ExportDefaultDeclaration") return name === "default" ? [statement.declaration] : [];
  if (statement.type === "ExportAllDeclaration") {
    return nameOf(statement.exported) === name ? [statement] : [];
  }
  if (statement.type !== "ExportNamedDeclaration") return exportsAll ? declaredBy(statement, name) : [];
  const { declaration, specifiers } = statement;
  return declaration
    ? declaredBy(declaration, name)
    : specifiers.filter(({ exported }) => nameOf(exported) === name);
}

/** Returns the parts of `statement` that declare `name`. */
function declaredBy(statement: Node, name: string): Node[] {
  if (statement.type === "TSModuleDeclaration") return namesOf(statement)[0] === name ? [statement] : [];
  const parts = statement.type === "VariableDeclaration" ? statement.declarations : [statement];
  return parts.filter((part) => "id" in part && nameOf(part.id) === name);
}

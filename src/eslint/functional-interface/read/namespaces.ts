/** What the text of a namespace says. Its name may have several parts, as in `namespace A.B`. */
import type { TSESTree } from "@typescript-eslint/utils";
import type { Node } from "./syntax.js";

type Namespace = TSESTree.TSModuleDeclaration;

/** Babel 7's parser nests one declaration in another for each part of the name. */
const innerOf = ({ body }: Namespace): Namespace | undefined =>
  (body as Node | undefined)?.type === "TSModuleDeclaration" ? (body as unknown as Namespace) : undefined;

const segmentsOf = (name: Node): string[] =>
  name.type === "TSQualifiedName"
    ? [...segmentsOf(name.left), name.right.name]
    : name.type === "Identifier"
      ? [name.name]
      : [];

/** The parts of the name of `namespace`. */
export function namesOf(namespace: Namespace): string[] {
  const inner = innerOf(namespace);
  return [...segmentsOf(namespace.id), ...(inner ? namesOf(inner) : [])];
}

/** The statements of a file, or those between the braces of a namespace. */
export function statementsOf(node: Node): Node[] {
  if (node.type === "Program") return node.body;
  if (node.type !== "TSModuleDeclaration") return [];
  const inner = innerOf(node);
  return inner ? statementsOf(inner) : (node.body?.body ?? []);
}

/** The namespaces among the statements of `node` whose name starts with `name`. */
export function namespacesIn(node: Node, name: string): Namespace[] {
  return statementsOf(node)
    .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
    .filter((node): node is Namespace => node?.type === "TSModuleDeclaration" && namesOf(node)[0] === name);
}

/** Whether `node` is a `declare namespace`, or is inside one. Such a namespace exports all its members. */
export function isDeclared(node: Node | undefined): boolean {
  return node != null && ((node.type === "TSModuleDeclaration" && node.declare) || isDeclared(node.parent));
}

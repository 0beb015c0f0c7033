/** What the text of one file says about a class. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type Source = Readonly<TSESLint.SourceCode>;
type Node = TSESTree.Node;

/** Returns what declares `name` where `node` stands, if this file does. */
export function declarationOf(source: Source, node: Node, name: string): Node | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  while (scope !== null && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name)?.defs.find(({ node }) => node.type !== "TSInterfaceDeclaration")?.node;
}

/** Whether `node` is the library's export `name`: imported under any name, in a namespace, or not yet imported. */
function isExport(source: Source, node: Node, name: string): boolean {
  if (node.type === "MemberExpression") return nameOf(node.property, node.computed) === name;
  if (node.type !== "Identifier") return false;
  const declaration = declarationOf(source, node, node.name);
  if (declaration === undefined) return node.name === name;
  return declaration.type === "ImportSpecifier" && nameOf(declaration.imported) === name;
}

/** The name that a key or a string spells out. */
export function nameOf(node: Node | null | undefined, computed = false): string | undefined {
  if (node?.type === "Literal") return String(node.value);
  return node?.type === "Identifier" && !computed ? node.name : undefined;
}

export const calleeOf = (node: Node): Node => (node.type === "CallExpression" ? node.callee : node);

/** Returns the expression of `@FunctionalInterface` on `type`, bare or with options. */
export function decoratorOf(source: Source, type: ClassNode): Node | undefined {
  return (type.decorators as TSESTree.Decorator[] | undefined)
    ?.map(({ expression }) => expression)
    .find((expression) => isExport(source, calleeOf(expression), "FunctionalInterface"));
}

/** A class and its ancestors in this file. */
export interface Lineage {
  /** The eldest first. */
  readonly classes: readonly ClassNode[];
  /** What the eldest extends: a call of `Functional`, nothing, or something that this file does not show. */
  readonly base: TSESTree.CallExpression | "none" | "unknown";
}

export function lineageOf(source: Source, type: ClassNode): Lineage {
  const classes = [type];
  for (;;) {
    const { superClass } = classes[0];
    if (superClass === null) return { classes, base: "none" };
    const parent = valueOf(source, superClass);
    if (parent?.type === "CallExpression" && isExport(source, parent.callee, "Functional")) {
      return { classes, base: parent };
    }
    const isClass = parent?.type === "ClassDeclaration" || parent?.type === "ClassExpression";
    if (!isClass || classes.includes(parent)) return { classes, base: "unknown" };
    classes.unshift(parent);
  }
}

/** Follows a name to its class, or to the value of its constant. */
function valueOf(source: Source, node: Node): Node | null | undefined {
  if (node.type !== "Identifier") return node;
  const declaration = declarationOf(source, node, node.name);
  if (declaration?.type !== "VariableDeclarator") return declaration;
  return declaration.parent.kind === "const" && declaration.id.type === "Identifier"
    ? declaration.init
    : undefined;
}

/** An instance method, as the last class to declare it has it. */
export interface Method {
  readonly name: string;
  readonly isAbstract: boolean;
  readonly isPublic: boolean;
}

/** The public methods of Java's `Object`, by their number of parameters. */
const OBJECT_METHODS = new Map([
  ["equals", 1],
  ["hashCode", 0],
  ["toString", 0],
]);

/** Returns the methods of the last of `classes`, but for those of `Object`. Overloads are one method. */
export function methodsOf(source: Source, classes: readonly ClassNode[]): Method[] {
  const methods = new Map<string, Method>();
  for (const member of classes.flatMap(({ body }) => body.body)) {
    if (!("key" in member) || member.static) continue;
    const spelled = nameOf(member.key, member.computed);
    const name = spelled ?? `[${source.getText(member.key)}]`;
    if (!("kind" in member) || member.kind !== "method") {
      // A field with a value is a body too.
      if (member.value !== null) methods.delete(name);
    } else if (OBJECT_METHODS.get(name) !== member.value.params.length) {
      const isPublic = spelled !== undefined && (member.accessibility ?? "public") === "public";
      methods.set(name, { name, isPublic, isAbstract: member.type === "TSAbstractMethodDefinition" });
    }
  }
  return [...methods.values()];
}

/** The options that are written in a call. */
export interface Options {
  /** Whether they are all literals, so that what is missing here is missing indeed. */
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

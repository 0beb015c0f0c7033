/** The edits that turn an interface written as in Java into one of this library's. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { calleeOf, type ClassNode, declarationOf, nameOf, optionsOf, type Source } from "./syntax.js";

type Fixer = TSESLint.RuleFixer;
type Fix = TSESLint.RuleFix;

const PACKAGE = "java-function";

const quoted = (names: readonly string[]): string => names.map((name) => JSON.stringify(name)).join(", ");

/** The text of the arguments of `Functional`. */
export function argumentsFor(method: string, defaults: readonly string[]): string {
  return quoted([method]) + (defaults.length > 0 ? `, { defaults: [${quoted(defaults)}] }` : "");
}

/** Makes `type` extend `Functional(args)`. There is no fix if that name means something else in this file. */
export function addBase(
  fixer: Fixer,
  source: Source,
  type: ClassNode,
  decorator: TSESTree.Node,
  args: string,
): Fix[] | null {
  const imported = importFunctional(fixer, source, calleeOf(decorator));
  if (imported === undefined) return null;

  const heading = source.getTokenBefore(
    type.implements.length > 0 ? source.getTokenBefore(type.implements[0])! : type.body,
  )!;
  const superCalls = type.body.body.flatMap((member) =>
    member.type === "MethodDefinition" && member.kind === "constructor" && member.value.body !== null
      ? fixer.insertTextAfter(source.getFirstToken(member.value.body)!, " super();")
      : [],
  );
  return [
    ...imported.fixes,
    fixer.insertTextAfter(heading, ` extends ${imported.name}(${args})`),
    ...superCalls,
  ];
}

/** Returns the name by which this file can call `Functional`, and the edits that bring it in. */
function importFunctional(
  fixer: Fixer,
  source: Source,
  decorator: TSESTree.Node,
): { name: string; fixes: Fix[] } | undefined {
  if (decorator.type === "MemberExpression") {
    return { name: `${source.getText(decorator.object)}.Functional`, fixes: [] };
  }

  const specifiers = source.ast.body
    .flatMap((statement) =>
      statement.type === "ImportDeclaration" && statement.importKind !== "type" ? statement.specifiers : [],
    )
    .filter(
      (specifier) => specifier.type === "ImportSpecifier" && specifier.importKind !== "type",
    ) as TSESTree.ImportSpecifier[];
  const find = (name: string): TSESTree.ImportSpecifier | undefined =>
    specifiers.find(({ imported }) => nameOf(imported) === name);

  const existing = find("Functional");
  if (existing !== undefined) return { name: existing.local.name, fixes: [] };
  if (declarationOf(source, decorator, "Functional") !== undefined) return undefined;

  const neighbour = find("FunctionalInterface");
  const names = neighbour === undefined ? "Functional, FunctionalInterface" : "Functional";
  const isFromPackage =
    (neighbour?.parent as TSESTree.ImportDeclaration | undefined)?.source.value === PACKAGE;
  const first = source.ast.body.find((statement) => !("directive" in statement && statement.directive))!;
  const fix = isFromPackage
    ? fixer.insertTextBefore(neighbour!, "Functional, ")
    : fixer.insertTextBeforeRange([startOf(source, first), 0], `import { ${names} } from "${PACKAGE}";\n`);
  return { name: "Functional", fixes: [fix] };
}

/** Where a statement begins, with the decorators before its `export` and its doc comment. */
function startOf(source: Source, statement: TSESTree.Node): number {
  const declaration = "declaration" in statement ? statement.declaration : undefined;
  const decorator = declaration?.type === "ClassDeclaration" ? declaration.decorators[0] : undefined;
  const head = decorator !== undefined && decorator.range[0] < statement.range[0] ? decorator : statement;
  const comment = source.getCommentsBefore(head).at(-1);
  return (comment?.value.startsWith("*") ? comment : head).range[0];
}

/** Adds `names` to the defaults in the argument `index` of `call`, which may be a bare decorator. */
export function addDefaults(
  fixer: Fixer,
  source: Source,
  call: TSESTree.Node,
  index: number,
  names: readonly string[],
): Fix {
  const { object, list } = optionsOf(call, index);
  const option = `defaults: [${quoted(names)}]`;
  const append = (items: readonly (TSESTree.Node | null)[], parent: TSESTree.Node, text: string): Fix =>
    items.length > 0
      ? fixer.insertTextAfter(items.at(-1)!, `, ${text}`)
      : fixer.insertTextBefore(source.getLastToken(parent)!, parent === object ? ` ${text} ` : text);

  if (list !== undefined) return append(list.elements, list, quoted(names));
  if (object !== undefined) return append(object.properties, object, option);
  if (call.type === "CallExpression") return append(call.arguments, call, `{ ${option} }`);
  return fixer.insertTextAfter(call, `({ ${option} })`);
}

/** Suggestions that use an export of the library, with the import that they need. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { Imports } from "../../functional-interface/fix/imports.js";
import { lintedFile } from "../../functional-interface/read/importedFiles.js";
import { PACKAGE } from "../../functional-interface/read/scopes.js";
import { nameOf } from "../../functional-interface/read/syntax.js";
import type { Checker } from "./Checker.js";
import type { Context } from "./portingRule.js";
import { type MethodCall, type Node, variableAt } from "./syntax.js";

/** A change to the code. `use` returns the text by which the file can refer to an export of the library. */
export type Edit = (fixer: TSESLint.RuleFixer, use: (name: string) => string) => TSESLint.RuleFix[];

/** The text of every suggestion. */
export const SUGGESTION = { write: "Use {{what}}." };

/**
 * Returns the `suggest` list for a report on `node`. It is empty if there is no `edit`. ESLint also leaves
 * the suggestion out if the edit needs a name that means something else at `node`.
 */
export function suggesting(
  context: Context,
  checker: Checker,
  node: Node,
  what: string,
  edit: Edit | false | undefined,
): TSESLint.ReportSuggestionArray<"write"> {
  if (!edit) return [];
  const source = context.sourceCode;
  const fix: TSESLint.ReportFixFunction = (fixer) => {
    const missing: string[] = [];
    const edits = edit(fixer, (name) => {
      const imported = importedAs(source, checker, node, name);
      if (imported === undefined) missing.push(name);
      return imported ?? name;
    });
    if (missing.some((name) => variableAt(source, node, name))) return null;
    return [...new Imports(lintedFile(context), source, source.ast, missing).edits(fixer), ...edits];
  };
  return [{ messageId: "write", data: { what }, fix }];
}

/** The text by which `node` can use the export `name` as a value, if the file imports it already. */
function importedAs(
  source: TSESLint.SourceCode,
  checker: Checker,
  node: Node,
  name: string,
): string | undefined {
  const isVisible = (local: TSESTree.Identifier): boolean =>
    !!variableAt(source, node, local.name)?.identifiers.includes(local);
  for (const statement of source.ast.body) {
    if (statement.type === "TSImportEqualsDeclaration" && statement.importKind !== "type") {
      const { id, moduleReference: module } = statement;
      const isPackage = module.type === "TSExternalModuleReference" && nameOf(module.expression) === PACKAGE;
      if (isPackage && isVisible(id)) return `${id.name}.${name}`;
    }
    if (statement.type !== "ImportDeclaration" || statement.importKind === "type") continue;
    for (const specifier of statement.specifiers.filter(({ local }) => isVisible(local))) {
      const { local } = specifier;
      if (specifier.type === "ImportNamespaceSpecifier" && statement.source.value === PACKAGE) {
        return `${local.name}.${name}`;
      }
      const isValue = specifier.type === "ImportSpecifier" && specifier.importKind !== "type";
      if (isValue && checker.libraryNameAt(local) === name) return local.name;
    }
  }
  return undefined;
}

/**
 * Turns `receiver.method(a)` into `Owner.name(receiver, a)`. A `?.` call or a call on `super` has no such
 * form.
 */
export function toStaticCall(
  source: TSESLint.SourceCode,
  call: MethodCall,
  owner: string,
  name: string,
): Edit | undefined {
  const { object, property } = call.callee;
  if (object.type === "Super" || isInOptionalChain(call)) return undefined;
  const dot = source.getTokenBefore(property)!;
  const parenthesis = source.getTokenAfter(property, ({ value }) => value === "(")!;
  // A line break before the dot goes too, but a comment stays.
  const start =
    source.getCommentsBefore(dot).length > 0 ? dot.range[0] : source.getTokenBefore(dot)!.range[1];
  return (fixer, use) => [
    fixer.insertTextBefore(call, `${use(owner)}.${name}(`),
    fixer.replaceTextRange([start, parenthesis.range[1]], ", "),
  ];
}

function isInOptionalChain(node: Node): boolean {
  if (node.type === "CallExpression") return node.optional || isInOptionalChain(node.callee);
  if (node.type === "MemberExpression") return node.optional || isInOptionalChain(node.object);
  return node.type === "TSNonNullExpression" && isInOptionalChain(node.expression);
}

/** Puts `node` between two texts. */
export const wrap = (
  fixer: TSESLint.RuleFixer,
  before: string,
  node: Node,
  after: string,
): TSESLint.RuleFix[] => [fixer.insertTextBefore(node, before), fixer.insertTextAfter(node, after)];

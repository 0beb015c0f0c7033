import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { portingRule } from "./common/portingRule.js";
import { type Edit, suggesting, SUGGESTION } from "./common/suggestions.js";
import { enclosing, isFunction, isInside, type Node } from "./common/syntax.js";

export const noHiddenComponent = portingRule({
  name: "no-hidden-component",
  description: "Disallow a #private field as a component of a record",
  hasSuggestions: true,
  messages: {
    hidden:
      "#{{name}} is not a component of this record, so equals, hashCode and toString ignore it. In Java, every field of a record is a component. Write a private readonly field{{rename}}.",
    ...SUGGESTION,
  },
  create(context, checker) {
    const source = context.sourceCode;
    const privateNames: TSESTree.PrivateIdentifier[] = [];
    const subclasses: TSESTree.ClassBody[] = [];
    const instanceOf = ({ parent }: TSESTree.ClassBody): ts.Type =>
      checker.instanceTypeOf(parent) ?? checker.typeOf(parent);

    function check(body: TSESTree.ClassBody, constructor: TSESTree.FunctionExpression): void {
      const hidden = source
        .getDeclaredVariables(constructor)
        .flatMap((parameter) => fieldsThatHide(source, parameter));
      if (hidden.length === 0) return;
      const record = instanceOf(body);
      if (!checker.hasRecordEquals(record)) return;
      const family = subclasses
        .map(instanceOf)
        .filter((type) => checker.lineageOf(type).some(({ symbol }) => symbol === record.symbol));

      for (const field of body.body) {
        if (field.type !== "PropertyDefinition" || field.key.type !== "PrivateIdentifier") continue;
        const { name } = field.key;
        if (!hidden.includes(name)) continue;
        const uses = privateNames.filter(
          (use) => use.name === name && use !== field.key && isInside(use, body),
        );
        const isTaken = family.some((type) => type.getProperty(name));
        // `#name in other` has no public form, and a nested class may have a `#name` of its own.
        const canRename = !isTaken && uses.every(({ parent }) => parent.type === "MemberExpression");
        const isFinal = uses.every(
          (use) => !isWritten(use.parent) || enclosing(use, isFunction) === constructor,
        );
        const start = field.readonly ? source.getTokenBefore(field.key)! : field.key;
        const edit: Edit = (fixer) => [
          fixer.replaceTextRange(
            [start.range[0], field.key.range[1]],
            `private ${isFinal ? "readonly " : ""}${name}`,
          ),
          ...uses.map((use) => fixer.replaceText(use, name)),
        ];
        const suggest = suggesting(context, checker, field, "a private field", canRename && edit);
        const data = { name, rename: isTaken ? `, with another name than the member "${name}"` : "" };
        context.report({ node: field.key, messageId: "hidden", data, suggest });
      }
    }

    return {
      PrivateIdentifier: (node) => void privateNames.push(node),
      ClassBody(body) {
        if (body.parent.superClass) subclasses.push(body);
      },
      "Program:exit"() {
        for (const member of subclasses.flatMap(({ body }) => body)) {
          const isConstructor = member.type === "MethodDefinition" && member.kind === "constructor";
          if (isConstructor && member.value.type === "FunctionExpression") check(member.parent, member.value);
        }
      },
    };
  },
});

/**
 * Returns the `#private` fields that are filled from `parameter`, unless it may also reach a component.
 * In `constructor(readonly text: string) { this.#length = text.length; }` the field is only a cache.
 */
function fieldsThatHide(source: TSESLint.SourceCode, parameter: TSESLint.Scope.Variable): string[] {
  const [name] = parameter.identifiers;
  const declaration = name.parent.type === "AssignmentPattern" ? name.parent : name;
  if (declaration.parent.type === "TSParameterProperty") return [];
  const fields: string[] = [];
  for (const { identifier } of parameter.references.filter(({ init }) => !init)) {
    const statement = enclosing(identifier, isStatement);
    const field = privateFieldSetBy(statement);
    if (field !== undefined) fields.push(field);
    else if (!statement || mayStore(source, statement)) return [];
  }
  return fields;
}

const isStatement = (node: Node): node is TSESTree.Statement =>
  /Statement$|^VariableDeclaration$/.test(node.type) &&
  enclosing(node, isFunction)?.parent.type === "MethodDefinition";

/** The name in `this.#name = …`. */
function privateFieldSetBy(statement: Node | undefined): string | undefined {
  const assignment = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  const target = assignment?.type === "AssignmentExpression" ? assignment.left : undefined;
  const isOwn = target?.type === "MemberExpression" && target.object.type === "ThisExpression";
  return isOwn && target.property.type === "PrivateIdentifier" ? target.property.name : undefined;
}

/** A statement that only validates a parameter, such as `if (n < 0) throw …`, cannot store it. */
const mayStore = (source: TSESLint.SourceCode, statement: Node): boolean =>
  source.getTokens(statement).some(({ value }) => ["this", "super", "="].includes(value));

function isWritten(member: Node): boolean {
  const parent = member.parent!;
  if (parent.type === "AssignmentExpression") return parent.left === member;
  const target = parent.type === "Property" ? parent.parent : parent;
  return /^(UpdateExpression|RestElement|\w+Pattern)$/.test(target.type);
}

import type * as ts from "typescript";
import { libraryNameOf } from "./common/declarations.js";
import { portingRule } from "./common/portingRule.js";
import { type Edit, suggesting, SUGGESTION, wrap } from "./common/suggestions.js";
import { functionReturning, type Node } from "./common/syntax.js";
import { initialKeyTypeOf, isKey, onlyUseOf, outermostValueOf } from "./recognize/keys.js";

export const noPlainObjectKey = portingRule({
  name: "no-plain-object-key",
  description: "Disallow an object literal as a key",
  hasSuggestions: true,
  messages: {
    literal:
      "An object literal is compared by reference, so this key is equal to no other key. In Java the key is a record, which is compared by value. Write recordOf({ … }).",
    nested:
      "An object literal is compared by reference, and so is each literal inside it. In Java they are records, which are compared by value. Write recordOf around each literal: recordOf({ part: recordOf({ … }) }).",
    copy: "This object literal is not a {{type}}: it is compared by reference, so it is equal to no other key. Java has only the constructor. Write new {{type}}(…).",
    ...SUGGESTION,
  },
  create: (context, checker) => ({
    ObjectExpression(literal) {
      const source = context.sourceCode;
      const value = onlyUseOf(source, outermostValueOf(literal));
      if (!isKey(source, checker, literal, value)) return;
      const type = checker.typeOf(literal);
      if (type.getProperty("equals") && !checker.hasRecordEquals(type)) return;

      const spread = literal.properties.flatMap((part) =>
        part.type === "SpreadElement" ? part.argument : [],
      );
      const record = [
        ...spread.map((part) => checker.typeOf(part)),
        checker.expectedTypeOf(value),
        initialKeyTypeOf(source, checker, value),
      ]
        .flatMap((type) => checker.alternativesOf(type))
        .find((type) => isClassInstance(type) && checker.hasRecordEquals(type));
      if (record) {
        return context.report({ node: literal, messageId: "copy", data: { type: record.symbol.name } });
      }
      if (partsOf(literal).some(holdsLiteral)) return context.report({ node: literal, messageId: "nested" });

      // `recordOf` rejects a part that is named like one of its methods.
      const hasReservedPart = ["hashCode", "toString"].some((name) =>
        type.getProperties().some((part) => part.name === name && !libraryNameOf(part.declarations?.[0])),
      );
      const edit: Edit = (fixer, use) =>
        literal.parent.type === "ArrowFunctionExpression"
          ? [fixer.insertTextBefore(source.getTokenBefore(literal)!, use("recordOf"))]
          : wrap(
              fixer,
              `${use("recordOf")}(`,
              literal.parent.type === "TSAsExpression" ? literal.parent : literal,
              ")",
            );
      // A named key function may have other callers, which change its result.
      const isShared = functionReturning(value) && functionReturning(value)!.parent.type !== "CallExpression";
      const suggest = suggesting(
        context,
        checker,
        literal,
        "recordOf",
        !hasReservedPart && !isShared && edit,
      );
      context.report({ node: literal, messageId: "literal", suggest });
    },
  }),
});

const isClassInstance = (type: ts.Type): boolean =>
  ((type as Partial<ts.TypeReference>).target ?? type).isClass();

const holdsLiteral = (node: Node): boolean =>
  node.type === "ObjectExpression" || partsOf(node).some(holdsLiteral);

/** The expressions whose values `node` can contain or be. */
function partsOf(node: Node): Node[] {
  switch (node.type) {
    case "ObjectExpression":
      return node.properties.flatMap((part) => (part.type === "Property" ? part.value : []));
    case "ArrayExpression":
      return node.elements.flatMap((element) => element ?? []);
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return [node.expression];
    default:
      return [];
  }
}

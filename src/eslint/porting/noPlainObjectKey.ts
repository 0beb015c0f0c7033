import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Checker } from "./shared/Checker.js";
import { libraryNameOf } from "./shared/declarations.js";
import { portingRule } from "./shared/portingRule.js";
import { type Edit, suggesting, SUGGESTION, wrap } from "./shared/suggestions.js";
import { type Call, callsMethod, functionReturning, type Node } from "./shared/syntax.js";

const KEYED_METHODS = ["add", "delete", "get", "getOrInsert", "getOrInsertComputed", "has", "set"];
const KEYED_STATICS = /^Maps\.(compute\w*|merge|put|putIfAbsent|remove|getOrDefault)$/;

/** The collectors that take a key function, and the position of the map factory when they have all their arguments. */
const COLLECTORS = new Map([
  ["GroupingBy", { count: 3, factory: 1 }],
  ["ToMap", { count: 4, factory: 3 }],
  ["toUnmodifiableMap", undefined],
]);

export const noPlainObjectKey = portingRule({
  name: "no-plain-object-key",
  description: "Disallow an object literal as a key",
  hasSuggestions: true,
  messages: {
    literal:
      "An object literal is compared by reference, so this key is equal to no other key. In Java the key is a record, which is compared by value. Write recordOf({ … }).",
    copy: "This object literal is not a {{type}}: it is compared by reference, so it is equal to no other key. Java has only the constructor. Write new {{type}}(…).",
    ...SUGGESTION,
  },
  create: (context, checker) => ({
    ObjectExpression(literal) {
      const source = context.sourceCode;
      const value = outermostValueOf(literal);
      if (!isKey(source, checker, literal, value)) return;
      const type = checker.typeOf(literal);
      if (type.getProperty("equals") && !checker.hasRecordEquals(type)) return;

      const spread = literal.properties.flatMap((part) =>
        part.type === "SpreadElement" ? part.argument : [],
      );
      const record = [...spread.map((part) => checker.typeOf(part)), checker.expectedTypeOf(value)]
        .flatMap((type) => checker.alternativesOf(type))
        .find((type) => isClassInstance(type) && checker.hasRecordEquals(type));
      if (record) {
        return context.report({ node: literal, messageId: "copy", data: { type: record.symbol.name } });
      }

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

/** The largest expression whose value can be `node` itself, such as `{ … } as Key` or `key ?? { … }`. */
function outermostValueOf(node: Node): Node {
  const parent = node.parent!;
  const passesOn =
    ["TSAsExpression", "TSSatisfiesExpression", "LogicalExpression"].includes(parent.type) ||
    (parent.type === "ConditionalExpression" && parent.test !== node);
  return passesOn ? outermostValueOf(parent) : node;
}

function isKey(source: TSESLint.SourceCode, checker: Checker, literal: Node, value: Node): boolean {
  const parent = value.parent!;
  if (parent.type === "CallExpression") return isKeyArgument(checker, parent, literal, value);
  if (parent.type === "ArrayExpression") return isInitialKey(checker, parent, value);
  const lambda = functionReturning(value);
  if (lambda === undefined || lambda.async || lambda.generator) return false;
  const declaration = lambda.parent.type === "VariableDeclarator" ? lambda.parent : lambda;
  const names = source.getDeclaredVariables(declaration).filter(({ defs }) => defs[0].type !== "Parameter");
  const uses = names.flatMap(({ references }) => references.map(({ identifier }) => identifier));
  return [lambda, ...uses].some((use) => isKeyFunction(checker, use));
}

const isHashed = (checker: Checker, type: ts.Type): boolean =>
  checker.extendsLibrary(type, "HashMap", "HashSet");
const isNative = (checker: Checker, type: ts.Type): boolean =>
  checker.isNativeType(type, "Map", "ReadonlyMap", "Set", "ReadonlySet");

function isKeyArgument(checker: Checker, call: TSESTree.CallExpression, literal: Node, value: Node): boolean {
  const [first, second] = call.arguments;
  const holdsKeys = (collection: Node, orNative: () => boolean): boolean =>
    checker
      .collectionTypesOf(collection)
      .every((type) => isHashed(checker, type) || (isNative(checker, type) && orNative()));
  // A native collection of plain objects is ordinary JavaScript, but not one that is given the spread of a record.
  const copiesRecord = (): boolean => checker.hasRecordEquals(checker.typeOf(literal));
  if (first === value) {
    return callsMethod(call, ...KEYED_METHODS) && holdsKeys(call.callee.object, copiesRecord);
  }
  if (second !== value) return false;
  const name = checker.libraryNameAt(call.callee) ?? "";
  if (KEYED_STATICS.test(name)) return holdsKeys(first, () => true);
  return /^Collections\.(add|contains)$/.test(name) && holdsKeys(first, copiesRecord);
}

/** Whether `value` is in `new HashSet([value])` or `new HashMap([[value, …]])`. */
function isInitialKey(checker: Checker, array: TSESTree.ArrayExpression, value: Node): boolean {
  const creates = (node: Node | undefined, name: string): boolean =>
    node?.type === "NewExpression" && checker.libraryNameAt(node.callee) === name;
  const isEntry = array.parent.type === "ArrayExpression" && array.elements[0] === value;
  return isEntry ? creates(array.parent.parent, "HashMap") : creates(array.parent, "HashSet");
}

/** Whether `node` gives the keys of a collector. A `TreeMap` from its factory would compare them with a comparator. */
function isKeyFunction(checker: Checker, node: Node): boolean {
  const call = node.parent as Call;
  if (call.type !== "CallExpression" || call.arguments[0] !== node) return false;
  const name = checker.libraryNameAt(call.callee) ?? "";
  const longest = COLLECTORS.get(name);
  if (longest?.count !== call.arguments.length) return COLLECTORS.has(name);
  const map = checker.signaturesOf(checker.typeOf(call.arguments[longest.factory]))[0]?.getReturnType();
  return map !== undefined && (isHashed(checker, map) || isNative(checker, map));
}

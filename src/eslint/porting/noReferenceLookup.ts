import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Checker } from "./common/Checker.js";
import { portingRule } from "./common/portingRule.js";
import { type Edit, suggesting, SUGGESTION, toStaticCall } from "./common/suggestions.js";
import { callsMethod, functionReturning, type MethodCall, type Node } from "./common/syntax.js";
import { isOwnElement } from "./recognize/ownElement.js";
import { hasStructuralEquality } from "./recognize/structuralEquality.js";

/** The library's functions that make a native collection compare with `equals`, when they put a key in it. */
const INSERTS = /^(Maps\.(put|compute|merge)|Collections\.add)/;
const COLLECTORS = ["GroupingBy", "ToMap", "toCollection"];

export const noReferenceLookup = portingRule({
  name: "no-reference-lookup",
  description: "Disallow a lookup by reference where Java compares with equals",
  hasSuggestions: true,
  messages: {
    search:
      "{{method}} compares by reference (===), so it misses an equal element. Java compares with equals. Write {{instead}}.",
    collection:
      "A native {{name}} compares its keys by reference (===), so equal keys count as different. Java's Hash{{name}} compares them with equals. Write {{instead}}.",
    ...SUGGESTION,
  },
  create(context, checker) {
    const created: { node: TSESTree.NewExpression; name: string }[] = [];
    const calls: TSESTree.CallExpression[] = [];
    const assigned: Node[] = [];

    function checkSearch(call: MethodCall): void {
      const { object: list, property } = call.callee;
      const [wanted, fromIndex] = call.arguments;
      if (!wanted || wanted.type === "SpreadElement" || !checker.isArrayWith(list, property.name)) return;
      const arrays = checker.alternativesOf(checker.typeOf(list));
      const holdsValues = arrays.some((array) => hasStructuralEquality(checker, array.getNumberIndexType()));
      if (!holdsValues || !hasStructuralEquality(checker, checker.typeOf(wanted))) return;
      if (isOwnElement(context.sourceCode, list, wanted)) return;

      const method = property.name;
      const name = method === "includes" ? "contains" : "indexOf";
      const finder = { includes: "some", indexOf: "findIndex" }[method] ?? "findLastIndex";
      const hasStatic = method !== "lastIndexOf" && !fromIndex;
      const instead = hasStatic
        ? `Collections.${name}(list, element)`
        : `list.${finder}((other${fromIndex ? ", index" : ""}) => Objects.equals(other, element)${fromIndex ? " && …" : ""})`;
      const edit =
        hasStatic && arrays.length === 1 && toStaticCall(context.sourceCode, call, "Collections", name);
      const suggest = suggesting(context, checker, call, `Collections.${name}`, edit);
      context.report({ node: property, messageId: "search", data: { method, instead }, suggest });
    }

    function checkCollection(node: TSESTree.NewExpression, name: string): void {
      const holder = holderOf(node);
      const declaration = holder && checker.symbolOf(holder)?.valueDeclaration;
      const isHolder = (other: Node | undefined): boolean =>
        !!declaration && !!other && checker.symbolOf(other)?.valueDeclaration === declaration;
      const isFilledByLibrary =
        node.arguments.length === 0 &&
        calls.some(
          (call) => isHolder(call.arguments[0]) && INSERTS.test(checker.libraryNameAt(call.callee) ?? ""),
        ) &&
        !calls.some((call) => callsMethod(call, "add", "set") && isHolder(call.callee.object));
      if (isFilledByLibrary || isCollectorFactory(checker, node)) return;

      // After `let seen = new HashSet()`, the line `seen = new Set()` would not compile.
      const decidesType =
        holder?.parent?.type !== "AssignmentExpression" && !(declaration as { type?: object })?.type;
      const edit: Edit = (fixer, use) => [fixer.replaceText(node.callee, use(`Hash${name}`))];
      const isSafe = !(decidesType && assigned.some(isHolder));
      const suggest = suggesting(context, checker, node, `Hash${name}`, isSafe && edit);
      context.report({
        node: node.callee,
        messageId: "collection",
        data: { name, instead: `new Hash${name}()` },
        suggest,
      });
    }

    function checkSubclass({ parent: subclass }: TSESTree.ClassBody): void {
      const { superClass } = subclass;
      const name = superClass && nativeNameAt(checker, superClass);
      if (!name) return;
      const instance = checker.instanceTypeOf(subclass) ?? checker.typeOf(subclass);
      const parent = checker.lineageOf(instance).find((type) => checker.isNativeType(type, name));
      // A subclass that overrides one of these methods may compare keys in its own way.
      const overrides = ["add", "get", "has", "set"].some(
        (method) =>
          instance.getProperty(method)?.valueDeclaration !== parent?.getProperty(method)?.valueDeclaration,
      );
      if (!parent || overrides || !hasStructuralEquality(checker, checker.typeArgumentsOf(parent)[0])) return;
      context.report({
        node: superClass,
        messageId: "collection",
        data: { name, instead: `extends Hash${name}` },
      });
    }

    return {
      AssignmentExpression: ({ left }) => void assigned.push(left),
      CallExpression(call) {
        calls.push(call);
        if (callsMethod(call, "indexOf", "lastIndexOf", "includes")) checkSearch(call);
      },
      ClassBody: checkSubclass,
      NewExpression(node) {
        const name = nativeNameAt(checker, node.callee);
        if (name && hasStructuralEquality(checker, keyTypeOf(checker, node, name))) {
          created.push({ node, name });
        }
      },
      "Program:exit": () => created.forEach(({ node, name }) => checkCollection(node, name)),
    };
  },
});

/** "Map" or "Set", if `node` evaluates to that native class. */
const nativeNameAt = (checker: Checker, node: Node): string | undefined =>
  ["Map", "Set"].find((name) => checker.isNativeType(checker.typeOf(node), `${name}Constructor`));

/** A bare `new Map()` is a `Map<any, any>`, so its keys are those that the code around it expects. */
function keyTypeOf(checker: Checker, node: TSESTree.NewExpression, name: string): ts.Type | undefined {
  const expected = checker
    .alternativesOf(
      node.arguments.length === 0 && !node.typeArguments ? checker.expectedTypeOf(node) : undefined,
    )
    .find((type) => checker.isNativeType(type, name, `Readonly${name}`));
  return checker.typeArgumentsOf(expected ?? checker.typeOf(node))[0];
}

/** The variable or the field that receives `node`. */
function holderOf({ parent }: TSESTree.NewExpression): Node | undefined {
  if (parent.type === "VariableDeclarator") return parent.id;
  if (parent.type === "PropertyDefinition") return parent.key;
  return parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern"
    ? parent.left
    : undefined;
}

/** A collector makes the collection from `() => new Map()` compare with `equals`. */
function isCollectorFactory(checker: Checker, node: Node): boolean {
  const call = functionReturning(node)?.parent;
  if (call?.type !== "CallExpression") return false;
  const isFactory = functionReturning(node)!.params.length === 0;
  return isFactory && COLLECTORS.includes(checker.libraryNameAt(call.callee) ?? "");
}

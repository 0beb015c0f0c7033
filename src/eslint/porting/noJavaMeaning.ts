import type { TSESTree } from "@typescript-eslint/utils";
import type { Checker } from "./common/Checker.js";
import { portingRule } from "./common/portingRule.js";
import { type Edit, suggesting, SUGGESTION, toStaticCall } from "./common/suggestions.js";
import { callsMethod, type MethodCall, type Node } from "./common/syntax.js";
import { isTested } from "./recognize/conditions.js";
import { wantsFirstMatch } from "./recognize/firstMatch.js";

export const noJavaMeaning = portingRule({
  name: "no-java-meaning",
  description: "Disallow a call that looks like Java's and means something else",
  hasSuggestions: true,
  messages: {
    add: "A set's add returns the set, which counts as true even if the element was already there. Java's add returns whether the element was new. Write Collections.add(set, element).",
    of: "Stream.of(array) is a stream of one element, the array. In Java it is a stream of the array's elements. Write Stream.from(array), or Stream.of<Type[]>(array) if you want one element.",
    replace:
      "replace with a string pattern replaces only the first match. Java replaces every match. Write replaceAll(pattern, {{replacement}}). If you want only the first match, write a regular expression without the g flag: replace(/pattern/, …).",
    ...SUGGESTION,
  },
  create(context, checker) {
    const source = context.sourceCode;

    function checkAdd(call: MethodCall): void {
      if (call.arguments.length !== 1 || !isTested(source, call)) return;
      // `if (!sets.get(key)?.add(x))` tests for a missing set.
      if (call.parent.type === "ChainExpression") return;
      const isSet = (node: Node): boolean =>
        checker.isAlways(node, (type) => checker.extendsNative(type, "Set"));
      if (!isSet(call.callee.object) || !isSet(call)) return;
      const edit =
        call.arguments[0].type !== "SpreadElement" && toStaticCall(source, call, "Collections", "add");
      const suggest = suggesting(context, checker, call, "Collections.add", edit);
      context.report({ node: call.callee.property, messageId: "add", suggest });
    }

    function checkStreamOf(call: TSESTree.CallExpression): void {
      const [array] = call.arguments;
      if (call.typeArguments || /^(Array|Arrow|Function|Spread|Literal)/.test(array.type)) return;
      const { callee } = call;
      if (callee.type === "MemberExpression" ? !callsMethod(call, "of") : callee.type !== "Identifier") {
        return;
      }
      if (checker.libraryNameAt(callee) !== "Stream.of" || wantsOneElement(checker, call)) return;
      if (!checker.isAlways(array, (type) => checker.isArray(type) && !checker.types.isTupleType(type))) {
        return;
      }
      const edit: Edit = (fixer, use) => [
        callee.type === "MemberExpression"
          ? fixer.replaceText(callee.property, "from")
          : fixer.replaceText(callee, `${use("Stream")}.from`),
      ];
      const suggest = suggesting(
        context,
        checker,
        call,
        "Stream.from",
        !checker.typeOf(array).isUnion() && edit,
      );
      context.report({ node: callee, messageId: "of", suggest });
    }

    function checkReplace(call: MethodCall): void {
      const { object: text, property } = call.callee;
      const [pattern, replacement] = call.arguments;
      const isString = (node: Node): boolean => checker.isAlways(node, (type) => checker.isString(type));
      if (call.arguments.length !== 2 || ![pattern, replacement, text].every(isString)) return;
      const [whole, part, literal] = [text, pattern, replacement].map((node) => {
        const type = checker.typeOf(node);
        return type.isStringLiteral() ? type.value : undefined;
      });
      if (whole !== undefined && part && whole.split(part).length <= 2) return;
      if (wantsFirstMatch(source, call)) return;

      // JavaScript expands `$&` and `$$` in a replacement, unless a function returns it.
      const isPlain = literal !== undefined && !/\$[$&`']/.test(literal);
      const edit: Edit = (fixer) => [
        fixer.replaceText(property, "replaceAll"),
        ...(isPlain ? [] : [fixer.insertTextBefore(replacement, "() => ")]),
      ];
      const hasMethod = checker.isAlways(
        text,
        (type) => !!checker.types.getApparentType(type).getProperty("replaceAll"),
      );
      const isSafe = hasMethod && (isPlain || checker.canMoveIntoArrow(replacement));
      const suggest = suggesting(context, checker, call, "replaceAll", isSafe && edit);
      const data = { replacement: isPlain ? "replacement" : "() => replacement" };
      context.report({ node: property, messageId: "replace", data, suggest });
    }

    return {
      CallExpression(call: TSESTree.CallExpression) {
        if (call.arguments.length === 1) checkStreamOf(call);
        if (callsMethod(call, "add")) checkAdd(call);
        if (callsMethod(call, "replace")) checkReplace(call);
      },
    };
  },
});

/**
 * A Java `List` is an array here too, and `Stream.of(list)` has one element in Java. The code around may show
 * that.
 */
function wantsOneElement(checker: Checker, call: TSESTree.CallExpression): boolean {
  const next = call.parent.parent;
  if (callsMethod(next, "flatMap", "flatMapToInt", "flatMapToLong", "flatMapToDouble", "mapMulti")) {
    if (next.callee === call.parent) return true;
  }
  return checker
    .alternativesOf(checker.expectedTypeOf(call))
    .filter((type) => checker.libraryNameOf(type) === "Stream")
    .some((stream) =>
      checker.alternativesOf(checker.typeArgumentsOf(stream)[0]).some((type) => checker.isArray(type)),
    );
}

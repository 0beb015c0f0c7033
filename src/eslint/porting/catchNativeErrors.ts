import type { TSESTree } from "@typescript-eslint/utils";
import { portingRule } from "./common/portingRule.js";
import { type Edit, suggesting, SUGGESTION } from "./common/suggestions.js";
import { callsMethod, isFunction, type Node, usesOf, variableAt } from "./common/syntax.js";

/** The classes that catch a null access in Java. */
const BROAD = ["Exception", "RuntimeException", "NullPointerException"];

export const catchNativeErrors = portingRule({
  name: "catch-native-errors",
  description: "Require a catch for Java's general exceptions to take JavaScript's own errors too",
  hasSuggestions: true,
  messages: {
    missed:
      "A null access throws a TypeError in JavaScript, and this test misses it. In Java, catch ({{type}} e) catches a null access. {{instead}}.",
    ...SUGGESTION,
  },
  create(context, checker) {
    const source = context.sourceCode;

    function check(caught: Node | null | undefined): void {
      const uses = (caught && usesOf(source, caught)) ?? [];
      const tests = uses.map(({ parent }) => parent!).filter(isInstanceTest);
      const test = tests.find(({ right }) => BROAD.includes(checker.libraryNameAt(right) ?? ""));
      if (test === undefined || !tests.every(testsForException) || uses.some(isGivenToGuard)) return;

      // `Error` would also let Java's checked exceptions in, which only `catch (Exception e)` does.
      const type = checker.libraryNameAt(test.right)!;
      const native = type === "Exception" ? "Error" : "TypeError";
      const wanted = `${source.getText(test.left)} instanceof ${native}`;
      const either = `${source.getText(test)} || ${wanted}`;
      const isAlone = source.getTokenBefore(test)!.value === "(" && source.getTokenAfter(test)!.value === ")";
      const edit: Edit = (fixer) => [
        fixer.replaceText(test, type === "Exception" ? wanted : isAlone ? either : `(${either})`),
      ];
      const isShadowed = !!variableAt(source, test, native)?.defs.length;
      const suggest = suggesting(context, checker, test, `instanceof ${native}`, !isShadowed && edit);
      const instead = {
        Exception: `Remove the test, or write ${wanted}`,
        RuntimeException: `Remove the test, or write ${either}`,
      }[type];
      context.report({
        node: test,
        messageId: "missed",
        data: { type, instead: instead ?? `Write ${either}` },
        suggest,
      });
    }

    function testsForException({ right }: TSESTree.BinaryExpression): boolean {
      const instance = checker.instanceTypeOf(right);
      return instance !== undefined && checker.extendsLibrary(instance, "Exception");
    }

    /** A function such as `isTypeError(e)` may be the test for JavaScript's errors. */
    function isGivenToGuard({ parent }: Node): boolean {
      return parent?.type === "CallExpression" && checker.typeOf(parent) === checker.types.getBooleanType();
    }

    return {
      CatchClause: ({ param }) => check(param),
      CallExpression(call) {
        if (!callsMethod(call, "catch", "then")) return;
        const handler = call.arguments[call.callee.property.name === "then" ? 1 : 0];
        if (!isFunction(handler)) return;
        if (checker.isAlways(call.callee.object, (type) => checker.extendsNative(type, "Promise"))) {
          check(handler.params[0]);
        }
      },
    };
  },
});

const isInstanceTest = (node: Node): node is TSESTree.BinaryExpression =>
  node.type === "BinaryExpression" && node.operator === "instanceof";

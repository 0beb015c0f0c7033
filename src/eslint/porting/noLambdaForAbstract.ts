import type * as ts from "typescript";
import type { Checker } from "./common/Checker.js";
import { hasModifier, isInLibrary } from "./common/declarations.js";
import { portingRule } from "./common/portingRule.js";
import { callsMethod } from "./common/syntax.js";

/** As in Java, the methods that every object has do not count. */
const OBJECT_METHODS = ["equals", "hashCode", "toString"];

export const noLambdaForAbstract = portingRule({
  name: "no-lambda-for-abstract",
  description: "Disallow a lambda for a class with more than one abstract method",
  hasSuggestions: false,
  messages: {
    several:
      "{{type}} has {{count}} abstract methods ({{names}}). A lambda supplies only one, so calling another throws a TypeError. In Java this does not compile. Write a subclass that implements them all.",
  },
  create: (context, checker) => ({
    CallExpression(call) {
      if (!callsMethod(call, "from", "of") || call.arguments.length !== 1) return;
      const { object: type, property } = call.callee;
      // In a static method, `this` may be a subclass. `Object.assign` may add the other methods.
      if (type.type === "ThisExpression" || callsMethod(call.parent, "assign")) return;

      // A user's own static, which has a body, may return anything.
      const factory = checker.symbolOf(property)?.declarations?.[0];
      if (!factory || !(isInLibrary(factory) || hasModifier(factory, "declare"))) return;
      const instance = checker.instanceTypeOf(type);
      if (!instance || !checker.isFunctional(instance)) return;
      const names = abstractMethodsOf(checker, instance);
      if (names.length < 2 || checker.signaturesOf(checker.typeOf(call.arguments[0])).length === 0) return;

      const data = { type: context.sourceCode.getText(type), count: names.length, names: names.join(", ") };
      context.report({ node: call.callee, messageId: "several", data });
    },
  }),
});

function abstractMethodsOf(checker: Checker, instance: ts.Type): string[] {
  const isAbstract = (declaration: ts.Declaration): boolean =>
    hasModifier(declaration, "abstract") && !(declaration as ts.MethodDeclaration).questionToken;
  return instance
    .getProperties()
    .filter(({ name, declarations }) => !OBJECT_METHODS.includes(name) && declarations?.every(isAbstract))
    .filter((member) => checker.signaturesOf(checker.types.getTypeOfSymbol(member)).length > 0)
    .map((member) => checker.types.symbolToString(member));
}

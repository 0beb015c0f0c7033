import type { TSESLint } from "@typescript-eslint/utils";
import type { Checker } from "./common/Checker.js";
import { hasOneParameter, libraryNameOf } from "./common/declarations.js";
import { portingRule } from "./common/portingRule.js";
import { type Edit, suggesting, SUGGESTION, toStaticCall, wrap } from "./common/suggestions.js";
import { type Call, callsMethod, isFunction, type MethodCall, type Node, usesOf } from "./common/syntax.js";

export const noKeyAsComparator = portingRule({
  name: "no-key-as-comparator",
  description: "Disallow a function of one parameter as a comparator",
  hasSuggestions: true,
  messages: {
    key: "This function has one parameter, but it is called as a comparator, with two values. The order will be wrong. In Java this does not compile. Write {{instead}}.",
    ...SUGGESTION,
  },
  create(context, checker) {
    const source = context.sourceCode;

    function check(node: Node, edit: Edit | false | undefined, instead = "Comparator.comparing(key)"): void {
      const signatures = checker.signaturesOf(checker.typeOf(node));
      if (signatures.length === 0 || !signatures.every(hasOneParameter)) return;
      // `(_) => 0` extracts no key.
      if (isFunction(node) && usesOf(source, node.params[0])?.length === 0) return;
      const suggest = suggesting(context, checker, node, "Comparator.comparing", edit);
      context.report({ node, messageId: "key", data: { instead }, suggest });
    }

    function checkCall(call: Call): void {
      for (const [position, node] of call.arguments.entries()) {
        if (!mayBeKey(node)) continue;
        if (
          callsMethod(call, "sort", "toSorted") &&
          checker.isArrayWith(call.callee.object, call.callee.property.name)
        ) {
          check(
            node,
            forNativeSort(source, call, node),
            "Comparator.comparing((x: Type) => key).toFunction()",
          );
        } else if (callsMethod(call, "from", "of") && makesComparator(checker, call)) {
          const isBuiltIn = checker.libraryNameAt(call.callee.object) === "Comparator" && !call.typeArguments;
          check(node, isBuiltIn && ((fixer) => [fixer.replaceText(call.callee.property, "comparing")]));
        } else if (expectsOnlyComparator(checker, node) && !hasOverloadForKey(checker, call, position)) {
          check(node, comparing(node));
        }
      }
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      // A variable, a field or a result of the type `ComparatorLike`.
      ArrowFunctionExpression(node) {
        const isArgument = node.parent.type === "CallExpression" || node.parent.type === "NewExpression";
        if (!isArgument && mayBeKey(node) && expectsOnlyComparator(checker, node)) {
          check(node, comparing(node));
        }
      },
    };
  },
});

const mayBeKey = (node: Node): boolean =>
  isFunction(node)
    ? node.params.length === 1
    : node.type === "Identifier" || node.type === "MemberExpression";

const comparing =
  (key: Node, after = ""): Edit =>
  (fixer, use) =>
    wrap(fixer, `${use("Comparator")}.comparing(`, key, `)${after}`);

/**
 * A native `sort` needs a plain function, and `comparing(…).toFunction()` cannot infer the type of a
 * parameter.
 */
function forNativeSort(source: TSESLint.SourceCode, call: MethodCall, key: Node): Edit | undefined {
  if (!isFunction(key) || Reflect.get(key.params[0], "typeAnnotation")) {
    return comparing(key, ".toFunction()");
  }
  const isStatement = call.parent.type === "ExpressionStatement" && call.callee.property.name === "sort";
  const toStatic = isStatement ? toStaticCall(source, call, "Collections", "sort") : undefined;
  return toStatic && ((fixer, use) => [...toStatic(fixer, use), ...comparing(key)(fixer, use)]);
}

/** Whether `call` is the library's `Comparator.from`, which a subclass inherits. */
const makesComparator = (checker: Checker, call: MethodCall): boolean =>
  /^Comparator\.(from|of)$/.test(libraryNameOf(checker.symbolOf(call.callee)?.valueDeclaration) ?? "");

function expectsOnlyComparator(checker: Checker, node: Node): boolean {
  const signatures = checker.signaturesOf(checker.expectedTypeOf(node));
  return (
    signatures.length > 0 &&
    signatures.every(({ declaration }) => libraryNameOf(declaration) === "ComparatorLike")
  );
}

/** `thenComparing` takes a comparator or a key, and the compiler picks the first of its overloads for both. */
function hasOverloadForKey(checker: Checker, call: Call, position: number): boolean {
  const callee = checker.typeOf(call.callee);
  return (call.type === "NewExpression" ? callee.getConstructSignatures() : checker.signaturesOf(callee))
    .flatMap(({ parameters }) => parameters[position] ?? [])
    .some((parameter) =>
      checker.signaturesOf(checker.types.getTypeOfSymbol(parameter)).some(hasOneParameter),
    );
}

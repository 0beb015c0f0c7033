import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { CALLBACK_METHODS, REDUCERS } from "./common/arrayMethods.js";
import type { Checker } from "./common/Checker.js";
import { portingRule } from "./common/portingRule.js";
import { type Edit, suggesting, SUGGESTION, toStaticCall, wrap } from "./common/suggestions.js";
import { callsMethod, isFunction, type MethodCall, type Node, usesOf } from "./common/syntax.js";
import { mistakesIndex } from "./recognize/strayIndex.js";

const KEY = /^_?(k|key)$|Key$/;
const VALUE = /^_?(v|val|values?)$|Values?$/;

export const noCallbackMismatch = portingRule({
  name: "no-callback-mismatch",
  description: "Disallow a callback that gets other arguments than it does in Java",
  hasSuggestions: true,
  messages: {
    index:
      "{{caller}} also passes the index, and {{callback}} takes it as a further argument. Java passes no index. Write {{arrow}}.",
    swapped:
      "A map's forEach passes the value first, so {{key}} is the value and {{value}} is the key. Java passes the key first. Write Maps.forEach(map, ({{key}}, {{value}}) => …).",
    ...SUGGESTION,
  },
  create(context, checker) {
    const source = context.sourceCode;

    function checkCallback(call: MethodCall, list: Node, callback: Node): void {
      if (callback.type !== "Identifier" && callback.type !== "MemberExpression") return;
      const method = call.callee.property.name;
      const names = REDUCERS.includes(method) ? ["result", "element"] : ["element"];
      const signatures = checker.signaturesOf(checker.typeOf(callback));
      const element = checker.alternativesOf(checker.typeOf(list))[0]?.getNumberIndexType();
      if (!mistakesIndex(checker, signatures, names.length, element)) return;

      const text = source.getText(callback);
      const root = source.getFirstToken(callback)!.value;
      const parameters = `(${names.map((name) => (name === root ? `${name}2` : name)).join(", ")})`;
      // Before TypeScript 5.5, an arrow does not pass a type guard on.
      const isGuard = signatures.some((signature) => checker.types.getTypePredicateOfSignature(signature));
      const edit: Edit = (fixer) => wrap(fixer, `${parameters} => `, callback, parameters);
      const isSafe = !isGuard && checker.canMoveIntoArrow(callback);
      const caller = method === "from" ? "Array.from" : `An array's ${method}`;
      const data = { caller, callback: text, arrow: `${parameters} => ${text}${parameters}` };
      const suggest = suggesting(context, checker, call, "an arrow", isSafe && edit);
      context.report({ node: callback, messageId: "index", data, suggest });
    }

    function checkMapForEach(call: MethodCall, parameters: readonly Node[]): void {
      const [key, value] = parameters.map((node) => (node.type === "Identifier" ? node.name : ""));
      if (parameters.length !== 2 || !KEY.test(key) || KEY.test(value)) return;
      const map = call.callee.object;
      if (!checker.isAlways(map, (type) => checker.extendsNative(type, "Map", "ReadonlyMap"))) return;
      const [first, second] = parameters.map((node) => checker.typeOf(node));
      // The values of `keysByUser` are keys, so `(key, user)` is correct there.
      const mayHoldKeys =
        key.endsWith("Key") || /key/i.test(source.getText(map) + checker.types.typeToString(first));
      if (mayHoldKeys && !VALUE.test(value)) return;

      const canSwap = first === second || parameters.every((node) => fitsAnyType(source, checker, node));
      const edit = canSwap && call.arguments.length === 1 && toStaticCall(source, call, "Maps", "forEach");
      const suggest = suggesting(context, checker, call, "Maps.forEach", edit);
      const data = { key, value: source.getText(parameters[1]).replace(/:.*/s, "") };
      context.report({ node: call.callee.property, messageId: "swapped", data, suggest });
    }

    return {
      CallExpression(call: TSESTree.CallExpression) {
        if (!callsMethod(call, "from", ...CALLBACK_METHODS) || call.arguments.length === 0) return;
        const { object, property } = call.callee;
        const [first, second] = call.arguments;
        if (property.name === "from") {
          const isArrayFrom =
            call.arguments.length === 2 && checker.isNativeType(checker.typeOf(object), "ArrayConstructor");
          if (isArrayFrom) checkCallback(call, first, second);
        } else if (isFunction(first)) {
          if (property.name === "forEach") checkMapForEach(call, first.params);
        } else {
          const hasThisArgument = second && !REDUCERS.includes(property.name);
          if (!hasThisArgument && checker.isArrayWith(object, property.name)) {
            checkCallback(call, object, first);
          }
        }
      },
    };
  },
});

/** Whether the function would still compile if `parameter` had another type: it is only printed or passed on. */
function fitsAnyType(source: TSESLint.SourceCode, checker: Checker, parameter: Node): boolean {
  const fits = (use: Node): boolean => {
    const parent = use.parent!;
    if (parent.type === "TemplateLiteral") return true;
    if (parent.type === "BinaryExpression" && parent.operator === "+") {
      const other = parent.left === use ? parent.right : parent.left;
      return other.type !== "Identifier" && checker.isAlways(other, (type) => checker.isString(type));
    }
    const expected = checker.expectedTypeOf(use);
    return expected !== undefined && /^(any|unknown)$/.test(checker.types.typeToString(expected));
  };
  return !Reflect.get(parameter, "typeAnnotation") && !!usesOf(source, parameter)?.every(fits);
}

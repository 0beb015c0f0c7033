import type { TSESLint } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Checker } from "./shared/Checker.js";
import { isOptional, isRest } from "./shared/declarations.js";
import { portingRule } from "./shared/portingRule.js";
import { type Edit, suggesting, SUGGESTION, toStaticCall, wrap } from "./shared/suggestions.js";
import { callsMethod, isFunction, type MethodCall, type Node, usesOf } from "./shared/syntax.js";

const REDUCERS = ["reduce", "reduceRight"];
const FINDERS = ["find", "findIndex", "findLast", "findLastIndex"];
const METHODS = ["every", "filter", "flatMap", "forEach", "map", "some", ...FINDERS, ...REDUCERS];

/** The names of a parameter that is meant for the index, or is not used. */
const INDEX = /^(_.*|i|idx|index)$/;
const KEY = /^_?(k|key)$|Key$/;
const VALUE = /^_?(v|val|values?)$|Values?$/;

export const noCallbackMismatch = portingRule({
  name: "no-callback-mismatch",
  description: "Disallow a callback that gets other arguments than it does in Java",
  hasSuggestions: true,
  messages: {
    index:
      "An array's {{method}} also passes the index, and {{callback}} takes it as a further argument. Java passes no index. Write {{arrow}}.",
    swapped:
      "A map's forEach passes the value first, so {{key}} is the value and {{value}} is the key. Java passes the key first. Write Maps.forEach(map, ({{key}}, {{value}}) => …).",
    ...SUGGESTION,
  },
  create(context, checker) {
    const source = context.sourceCode;

    function checkArrayMethod(call: MethodCall, callback: Node): void {
      const method = call.callee.property.name;
      const names = REDUCERS.includes(method) ? ["result", "element"] : ["element"];
      const hasThisArgument = call.arguments.length > names.length;
      if (hasThisArgument || !checker.isArrayWith(call.callee.object, method)) return;
      const signatures = checker.signaturesOf(checker.typeOf(callback));
      // A function that cannot do without the index was written for it.
      if (!signatures.some(({ parameters }) => parameters.slice(names.length).every(isOptional))) return;
      if (!signatures.some((signature) => takesNumberAt(checker, signature, names.length))) return;

      const text = source.getText(callback);
      const root = source.getFirstToken(callback)!.value;
      const list = `(${names.map((name) => (name === root ? `${name}2` : name)).join(", ")})`;
      // Before TypeScript 5.5, an arrow does not pass a type guard on.
      const isGuard = signatures.some((signature) => checker.types.getTypePredicateOfSignature(signature));
      const edit: Edit = (fixer) => wrap(fixer, `${list} => `, callback, list);
      const isSafe = !isGuard && checker.canMoveIntoArrow(callback);
      const data = { method, callback: text, arrow: `${list} => ${text}${list}` };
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
      CallExpression(call) {
        if (!callsMethod(call, ...METHODS)) return;
        const [callback] = call.arguments;
        if (callback?.type === "Identifier" || callback?.type === "MemberExpression") {
          checkArrayMethod(call, callback);
        } else if (isFunction(callback) && callsMethod(call, "forEach"))
          checkMapForEach(call, callback.params);
      },
    };
  },
});

/** Whether `signature` accepts a number as its argument at `position`, and does not call it an index. */
function takesNumberAt(checker: Checker, { parameters }: ts.Signature, position: number): boolean {
  const { types } = checker;
  const last = parameters.at(-1);
  const parameter = parameters[position] ?? (last && isRest(last) ? last : undefined);
  if (parameter === undefined || INDEX.test(parameter.name)) return false;
  const declared = types.getTypeOfSymbol(parameter);
  const element = types.isTupleType(declared)
    ? checker.typeArgumentsOf(declared)[position - parameters.indexOf(parameter)]
    : declared.getNumberIndexType();
  const type = isRest(parameter) ? element : declared;
  return type !== undefined && types.isTypeAssignableTo(types.getNumberType(), type);
}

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

import type { TSESLint } from "@typescript-eslint/utils";
import { CALLBACK_METHODS, REDUCERS } from "../common/arrayMethods.js";
import { callsMethod, isFunction, isSame, type Node, variableAt } from "../common/syntax.js";

/** Whether a callback or a `for…of` loop took `element` from `list`, so that a search by reference finds it. */
export function isOwnElement(source: TSESLint.SourceCode, list: Node, element: Node): boolean {
  const variable = element.type === "Identifier" ? variableAt(source, element, element.name) : undefined;
  const name = variable?.identifiers[0];
  if (!name || variable.references.some((use) => use.isWrite() && use.identifier !== name)) return false;

  const owner = name.parent;
  if (owner.type === "VariableDeclarator") {
    const loop = owner.parent.parent;
    return loop.type === "ForOfStatement" && isSame(source, loop.right, list);
  }
  const call = owner.parent;
  if (!isFunction(owner) || !callsMethod(call, ...CALLBACK_METHODS)) return false;
  const [first, , array] = owner.params.slice(REDUCERS.includes(call.callee.property.name) ? 1 : 0);
  return first === name && [call.callee.object, array].some((node) => node && isSame(source, node, list));
}

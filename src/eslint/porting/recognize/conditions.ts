import type { TSESLint } from "@typescript-eslint/utils";
import { PREDICATE_METHODS } from "../common/arrayMethods.js";
import { callsMethod, functionReturning, type Node, readsOfConstant } from "../common/syntax.js";

/**
 * Whether the result of `add` is used only as a boolean, directly or through a constant.
 * `!seen.has(x) && seen.add(x)` does not count: it is a JavaScript idiom that relies on the true result.
 */
export function isTested(source: TSESLint.SourceCode, add: Node): boolean {
  const conditions = (readsOfConstant(source, add) ?? [add]).map(conditionAround);
  return conditions.length > 0 && conditions.every((node) => node && !mentionsHas(source, node));
}

/** Returns the whole condition, or the predicate, that uses `node` as a boolean. */
function conditionAround(node: Node): Node | undefined {
  const parent = node.parent!;
  if (parent.type === "UnaryExpression" && parent.operator === "!") {
    return conditionAround(parent) ?? parent.parent;
  }
  if (parent.type === "ChainExpression") return conditionAround(parent);
  if (parent.type === "LogicalExpression" && parent.operator !== "??") return conditionAround(parent);
  if (parent.type !== "SwitchCase" && "test" in parent && parent.test === node) return node;
  const predicate = functionReturning(node);
  return callsMethod(predicate?.parent, ...PREDICATE_METHODS) ? predicate : undefined;
}

const mentionsHas = (source: TSESLint.SourceCode, node: Node): boolean =>
  source.getTokens(node).some(({ value }) => value === "has");

/** The calls of `replace` that are sure to want only the first match. */
import type { TSESLint } from "@typescript-eslint/utils";
import {
  callsMethod,
  enclosing,
  isFunction,
  isInside,
  isSame,
  type MethodCall,
  type Node,
  variableAt,
} from "../common/syntax.js";

export function wantsFirstMatch(source: TSESLint.SourceCode, call: MethodCall): boolean {
  const text = call.callee.object;
  const [pattern] = call.arguments;
  const testsPrefix = (test: Node): boolean =>
    callsMethod(test, "startsWith") &&
    test.arguments.length === 1 &&
    isSame(source, test.callee.object, text) &&
    isSame(source, test.arguments[0], pattern);
  // An ISO date has one "T", one "." and one "Z", but it has two of "-" and of ":".
  const occursOnce = isIsoDate(text) && pattern.type === "Literal" && /[T.Z]/.test(String(pattern.value));
  return occursOnce || guardsOf(call).some(testsPrefix) || replacesInTurn(source, call);
}

const isIsoDate = (node: Node): boolean =>
  callsMethod(node, "toISOString") ||
  (callsMethod(node, "replace", "slice", "substring") && isIsoDate(node.callee.object));

/** The conditions that were true if `node` runs. */
function guardsOf(node: Node): Node[] {
  const { parent } = node;
  if (!parent) return [];
  const isBranch = "consequent" in parent && parent.consequent === node;
  const isAfterAnd = parent.type === "LogicalExpression" && parent.operator === "&&" && parent.right === node;
  const test = isBranch ? parent.test : isAfterAnd ? parent.left : undefined;
  return [...(test ? operandsOf(test) : []), ...guardsOf(parent)];
}

function operandsOf(test: Node): Node[] {
  if (test.type === "ChainExpression") return [test.expression];
  const isAnd = test.type === "LogicalExpression" && test.operator === "&&";
  return isAnd ? [test.left, test.right].flatMap(operandsOf) : [test];
}

/**
 * Whether `call` is like `for (const p of ps) sql = sql.replace("?", p)`, where each turn takes the next
 * match.
 */
function replacesInTurn(source: TSESLint.SourceCode, call: MethodCall): boolean {
  const { parent: assignment } = call;
  const loop = enclosing(call, isLoop);
  if (!loop || assignment.type !== "AssignmentExpression" || assignment.operator !== "=") return false;

  /** Whether the loop neither declares the variable of `node` nor assigns it elsewhere. */
  const comesFromOutside = (node: Node): boolean => {
    if (node.type === "MemberExpression") return !node.computed && comesFromOutside(node.object);
    if (node.type !== "Identifier") return node.type === "Literal" || node.type === "ThisExpression";
    const { identifiers = [], references = [] } = variableAt(source, node, node.name) ?? {};
    const writes = references.filter((use) => use.isWrite()).map(({ identifier }) => identifier);
    return [...identifiers, ...writes].every((name) => name === assignment.left || !isInside(name, loop));
  };
  const text = call.callee.object;
  return isSame(source, assignment.left, text) && [text, call.arguments[0]].every(comesFromOutside);
}

const isLoop = (node: Node): node is Node =>
  /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type) ||
  (isFunction(node) && callsMethod(node.parent, "forEach"));

/** The places where a value becomes the key of a collection that compares with `equals`. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Checker } from "../common/Checker.js";
import {
  type Call,
  callsMethod,
  enclosing,
  functionReturning,
  type Node,
  readsOfConstant,
  variableAt,
} from "../common/syntax.js";

const KEYED_METHODS = ["add", "delete", "get", "getOrInsert", "getOrInsertComputed", "has", "set"];
const KEYED_STATICS = /^Maps\.(compute\w*|merge|put|putIfAbsent|remove|getOrDefault)$/;

/**
 * The collectors that take a key function, and the position of the map factory when they have all their
 * arguments.
 */
const COLLECTORS = new Map([
  ["GroupingBy", { count: 3, factory: 1 }],
  ["ToMap", { count: 4, factory: 3 }],
  ["toUnmodifiableMap", undefined],
]);

/** The largest expression whose value can be `node` itself, such as `{ … } as Key` or `key ?? { … }`. */
export function outermostValueOf(node: Node): Node {
  const parent = node.parent!;
  const passesOn =
    ["TSAsExpression", "TSSatisfiesExpression", "LogicalExpression"].includes(parent.type) ||
    (parent.type === "ConditionalExpression" && parent.test !== node);
  return passesOn ? outermostValueOf(parent) : node;
}

/**
 * The use of `value` in `const key = value; set.add(key)`, or else `value` itself. An object that is used
 * twice, or in a loop or a function, may be looked up again by reference.
 */
export function onlyUseOf(source: TSESLint.SourceCode, value: Node): Node {
  const [use, ...others] = readsOfConstant(source, value) ?? [];
  const blockOf = (node: Node): Node | undefined => enclosing(node, isBlock);
  return use && others.length === 0 && blockOf(use) === blockOf(value) ? use : value;
}

const isBlock = (node: Node): node is Node =>
  /^(Program|Block|Class|For|While|DoWhile)|Function/.test(node.type);

export function isKey(source: TSESLint.SourceCode, checker: Checker, literal: Node, value: Node): boolean {
  const parent = value.parent!;
  if (parent.type === "CallExpression") return isKeyArgument(checker, parent, literal, value);
  if (parent.type === "ArrayExpression") return isInitialKey(checker, parent, value);
  const lambda = functionReturning(value);
  if (lambda === undefined || lambda.async || lambda.generator) return false;
  const declaration = lambda.parent.type === "VariableDeclarator" ? lambda.parent : lambda;
  const names = source.getDeclaredVariables(declaration).filter(({ defs }) => defs[0].type !== "Parameter");
  const uses = names.flatMap(({ references }) => references.map(({ identifier }) => identifier));
  return [lambda, ...uses].some((use) => isKeyFunction(checker, use));
}

const isHashed = (checker: Checker, type: ts.Type): boolean =>
  checker.extendsLibrary(type, "HashMap", "HashSet");
const isNative = (checker: Checker, type: ts.Type): boolean =>
  checker.isNativeType(type, "Map", "ReadonlyMap", "Set", "ReadonlySet");

function isKeyArgument(checker: Checker, call: TSESTree.CallExpression, literal: Node, value: Node): boolean {
  const [first, second] = call.arguments;
  const holdsKeys = (collection: Node, orNative: () => boolean): boolean =>
    checker
      .collectionTypesOf(collection)
      .every((type) => isHashed(checker, type) || (isNative(checker, type) && orNative()));
  // A native collection of plain objects is ordinary JavaScript, but not one that is given the spread of a record.
  const copiesRecord = (): boolean => checker.hasRecordEquals(checker.typeOf(literal));
  if (first === value) {
    return callsMethod(call, ...KEYED_METHODS) && holdsKeys(call.callee.object, copiesRecord);
  }
  if (second !== value) return false;
  const name = checker.libraryNameAt(call.callee) ?? "";
  if (KEYED_STATICS.test(name)) return holdsKeys(first, () => true);
  return /^Collections\.(add|contains)$/.test(name) && holdsKeys(first, copiesRecord);
}

/** Whether `value` is in `new HashSet([value])` or `new HashMap([[value, …]])`. */
function isInitialKey(checker: Checker, array: TSESTree.ArrayExpression, value: Node): boolean {
  const creates = (node: Node | undefined, name: string): boolean =>
    node?.type === "NewExpression" && checker.libraryNameAt(node.callee) === name;
  const isEntry = array.parent.type === "ArrayExpression" && array.elements[0] === value;
  return isEntry ? creates(array.parent.parent, "HashMap") : creates(array.parent, "HashSet");
}

/**
 * Whether `node` gives the keys of a collector. A `TreeMap` from its factory would compare them with a
 * comparator.
 */
function isKeyFunction(checker: Checker, node: Node): boolean {
  const call = node.parent as Call;
  if (call.type !== "CallExpression" || call.arguments[0] !== node) return false;
  if (mapsIntoSet(checker, call)) return true;
  const name = checker.libraryNameAt(call.callee) ?? "";
  const longest = COLLECTORS.get(name);
  if (longest?.count !== call.arguments.length) return COLLECTORS.has(name);
  const map = checker.signaturesOf(checker.typeOf(call.arguments[longest.factory]))[0]?.getReturnType();
  return map !== undefined && (isHashed(checker, map) || isNative(checker, map));
}

/** Whether `call` is `stream.map(…)`, and the next step is `collect(Collectors.toSet())`. */
function mapsIntoSet(checker: Checker, call: Node): boolean {
  const next = call.parent?.parent;
  if (!callsMethod(call, "map") || !callsMethod(next, "collect")) return false;
  const [collector] = next.arguments;
  return (
    collector?.type === "CallExpression" &&
    /^to(Unmodifiable)?Set$/.test(checker.libraryNameAt(collector.callee) ?? "") &&
    checker.isAlways(call.callee.object, (type) => checker.extendsLibrary(type, "Stream"))
  );
}

/** The type of the keys that the set in `set.has(key)` was created with, if a `new HashSet(keys)` shows it. */
export function initialKeyTypeOf(
  source: TSESLint.SourceCode,
  checker: Checker,
  key: Node,
): ts.Type | undefined {
  if (!callsMethod(key.parent, ...KEYED_METHODS)) return undefined;
  const set = key.parent.callee.object;
  const declaration =
    set.type === "Identifier" ? variableAt(source, set, set.name)?.defs[0]?.node : undefined;
  const creation = declaration?.type === "VariableDeclarator" ? declaration.init : set;
  const keys = creation?.type === "NewExpression" ? creation.arguments[0] : undefined;
  return keys && checker.typeOf(keys).getNumberIndexType();
}

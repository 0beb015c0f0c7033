/** The types whose values a program is sure to compare by value. */
import type * as ts from "typescript";
import type { Checker } from "../common/Checker.js";
import { hasModifier, isOptional } from "../common/declarations.js";

/**
 * A generic type can grow without repeating itself, so a type that is nested deeper than this counts as
 * recursive.
 */
const MAX_DEPTH = 8;

/**
 * Whether every value of `type` is an array, a date or a functional interface, or has `equals`. A recursive
 * type does not count: a `Set<Json[]>` may be there to find a cycle, on which a `HashSet` would overflow the
 * stack.
 */
export function hasStructuralEquality(checker: Checker, type: ts.Type | undefined): boolean {
  const alternatives = checker.alternativesOf(type);
  const isStructural = (one: ts.Type): boolean =>
    checker.isArray(one) ||
    checker.extendsNative(one, "Date") ||
    hasEquals(checker, one) ||
    isAdapter(checker, one);
  return (
    alternatives.length > 0 &&
    alternatives.every((one) => isStructural(one) && !isRecursive(checker, one, []))
  );
}

/** An `equals(a, b)` compares two other values, and does not count. */
function hasEquals(checker: Checker, type: ts.Type): boolean {
  const equals = type.getProperty("equals");
  return checker
    .signaturesOf(equals && checker.types.getTypeOfSymbol(equals))
    .some(({ parameters }) => parameters.length > 0 && parameters.slice(1).every(isOptional));
}

/** Whether `from` makes the values of `type`. An instance of a concrete subclass is equal only to itself. */
function isAdapter(checker: Checker, type: ts.Type): boolean {
  const declaration = type.getSymbol()?.valueDeclaration;
  return checker.isFunctional(type) && (declaration === undefined || hasModifier(declaration, "abstract"));
}

function isRecursive(checker: Checker, type: ts.Type, outer: readonly ts.Type[]): boolean {
  if (outer.includes(type) || outer.length > MAX_DEPTH) return true;
  return partsOf(checker, type)
    .flatMap((part) => checker.alternativesOf(part))
    .some((part) => isRecursive(checker, part, [...outer, type]));
}

/** The types of an array's elements or of a record's components. A getter or a method is not a component. */
function partsOf(checker: Checker, type: ts.Type): (ts.Type | undefined)[] {
  if (checker.isArray(type)) return [type.getNumberIndexType()];
  return (checker.hasRecordEquals(type) ? type.getProperties() : [])
    .filter(({ valueDeclaration }) => !(valueDeclaration as { body?: object } | undefined)?.body)
    .map((component) => checker.types.getTypeOfSymbol(component));
}

/** What a declaration of the compiler says. The plugin cannot load TypeScript, so it uses none of its enums. */
import { readFileSync } from "node:fs";
import type * as ts from "typescript";
import { PACKAGE } from "../../functional-interface/read/scopes.js";

const libraryFiles = new WeakMap<ts.SourceFile, boolean>();

/** Whether `declaration` is in this library's `src/` or `dist/`, wherever and however the package is installed. */
export function isInLibrary(declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  if (!libraryFiles.has(file)) {
    const [, root] = /^(.*)\/(?:src|dist)\//.exec(file.fileName) ?? [];
    libraryFiles.set(file, root !== undefined && packageNameAt(root) === PACKAGE);
  }
  return libraryFiles.get(file)!;
}

function packageNameAt(folder: string): unknown {
  try {
    return (JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as { name?: unknown }).name;
  } catch {
    return undefined;
  }
}

/**
 * Returns the name of one of the library's declarations, after the names of the declarations around it: `HashMap`,
 * `Stream.of` or `RecordMethods.equals`. A function type has the name of its alias. Other code has no such name.
 */
export function libraryNameOf(declaration: ts.Node | undefined): string | undefined {
  if (declaration === undefined || !isInLibrary(declaration)) return undefined;
  const names: string[] = [];
  for (let node = declaration; node.parent; node = node.parent) {
    const { name } = node as { name?: { text?: string } };
    if (name?.text) names.unshift(name.text);
  }
  return names.join(".");
}

export function hasModifier(declaration: ts.Node, keyword: "abstract" | "declare"): boolean {
  const { modifiers } = declaration as { modifiers?: readonly ts.Node[] };
  return modifiers?.some((modifier) => modifier.getText() === keyword) ?? false;
}

/** Whether `parameter` is a rest parameter. */
export const isRest = (parameter: ts.Symbol): boolean => !!parameterOf(parameter)?.dotDotDotToken;

/** Whether a call may leave `parameter` out. */
export function isOptional(parameter: ts.Symbol): boolean {
  const declaration = parameterOf(parameter);
  return !!(declaration?.questionToken ?? declaration?.initializer ?? declaration?.dotDotDotToken);
}

const parameterOf = (parameter: ts.Symbol): ts.ParameterDeclaration | undefined =>
  parameter.valueDeclaration as ts.ParameterDeclaration | undefined;

/** Whether `signature` has exactly one parameter, as a function that extracts a key does. */
export const hasOneParameter = ({ parameters }: ts.Signature): boolean =>
  parameters.length === 1 && !isRest(parameters[0]);

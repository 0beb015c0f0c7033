/** The file that is being linted, and the files that it imports. */
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Expression, Statement } from "typescript";
import type { Node } from "./syntax.js";

type AnyRuleContext = Readonly<TSESLint.RuleContext<string, []>>;

/** A parsed file, whose nodes know their parents. */
export interface File {
  readonly text: string;
  readonly ast: TSESTree.Program;
  readonly scopeManager: TSESLint.Scope.ScopeManager;
  /** Whether it is a declaration file, which shows no bodies and no decorators. */
  readonly isAmbient: boolean;
  /** Returns the file that this one imports as `specifier`, if it can be found and parsed. */
  readonly imported: (specifier: string) => File | undefined;
}

export const textOf = ({ text }: File, { range }: Node): string => text.slice(...range);

type Parsed = Pick<File, "text" | "ast" | "scopeManager">;

/**
 * Returns the linted file. The files that it imports are read from disk, so they do not have the fixes of this run
 * yet.
 */
export function lintedFile(context: AnyRuleContext): File {
  const files = new Map<string, File | undefined>();

  function add(path: string, parsed: Parsed | undefined): File | undefined {
    const imported = (specifier: string): File | undefined => {
      const found = byPath(path, specifier) ?? byTypeChecker(context, path, specifier);
      if (found === undefined) return undefined;
      return files.has(found) ? files.get(found) : add(found, parse(context, found));
    };
    files.set(path, parsed && { ...parsed, isAmbient: /\.d\.[cm]?ts$/.test(path), imported });
    return files.get(path);
  }

  const { text, ast, scopeManager } = context.sourceCode;
  return add(resolve(context.filename), { text, ast, scopeManager: scopeManager! })!;
}

/** Finds a relative import, by TypeScript's rules for its extension. */
function byPath(importer: string, specifier: string): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const path = resolve(dirname(importer), specifier);
  const [, stem = path, kind = ""] = /^(.*)\.([cm]?)[jt]sx?$/.exec(path) ?? [];
  const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
  return [...(namesFolder ? [] : [stem]), resolve(path, "index")]
    .flatMap((name) => [`${name}.${kind}ts`, `${name}.tsx`, `${name}.d.${kind}ts`])
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * Remembers each resolved import, because after ESLint's first pass of fixes the type checker may see only
 * one file.
 */
const resolved = new Map<string, string>();

/** Finds an alias or a package, if the parser has type information. */
function byTypeChecker(context: AnyRuleContext, importer: string, specifier: string): string | undefined {
  const program = context.sourceCode.parserServices?.program;
  const literal = program
    ?.getSourceFile(importer)
    ?.statements.map(specifierOf)
    .find((literal) => literal?.getText().slice(1, -1) === specifier);
  const module = literal && program?.getTypeChecker().getSymbolAtLocation(literal)?.valueDeclaration;
  const key = `${importer}\n${specifier}`;
  if (module && "fileName" in module) resolved.set(key, resolve(module.fileName as string));
  return resolved.get(key);
}

/** The module that an import, an export or an `import … = require()` names. */
function specifierOf(statement: Statement): Expression | undefined {
  const { moduleSpecifier, moduleReference } = statement as {
    moduleSpecifier?: Expression;
    moduleReference?: { expression?: Expression };
  };
  return moduleSpecifier ?? moduleReference?.expression;
}

/** Many children have one parent, so each file is parsed once for as long as its text stays the same. */
const parses = new Map<string, Parsed>();

function parse({ languageOptions }: AnyRuleContext, path: string): Parsed | undefined {
  const parser = languageOptions?.parser as TSESLint.Parser.ParserModule | undefined;
  // oxlint gives a rule no parser, so under oxlint this rule cannot read imported files.
  if (parser === undefined || !("parseForESLint" in parser)) return undefined;
  try {
    const text = readFileSync(path, "utf8");
    if (parses.get(path)?.text === text) return parses.get(path);
    const { ast, scopeManager, visitorKeys } = parser.parseForESLint(text, {
      ...languageOptions.parserOptions,
      ...SYNTAX_ONLY,
      // typescript-eslint treats a second parse of the same path as a pass of fixes, and would then lint that file
      // without type information. So the path is changed.
      filePath: resolve(dirname(path), `imported.${basename(path)}`),
    });
    linkParents(ast, visitorKeys!);
    return parses.set(path, { text, ast, scopeManager: scopeManager! }).get(path);
  } catch {
    // ESLint reports the syntax error when it lints that file.
    return undefined;
  }
}

const SYNTAX_ONLY = {
  sourceType: "module",
  range: true,
  project: undefined,
  projectService: undefined,
  programs: undefined,
} as const;

function linkParents(node: Node, keys: TSESLint.Parser.VisitorKeys): void {
  for (const child of keys[node.type]?.flatMap((key) => Reflect.get(node, key) as Node | Node[] | null) ??
    []) {
    if (child) linkParents(Object.assign(child, { parent: node }), keys);
  }
}

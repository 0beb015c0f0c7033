/** The edits that turn a class written as in Java into one of this library's interfaces. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Base, Heritage } from "../judge/bases.js";
import type { FactoryDeclarations } from "../judge/factoryDeclarations.js";
import { isUnsound, type Needs } from "../judge/verdict.js";
import { lambdaTypesOf, MARK } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import { isExport } from "../read/scopes.js";
import {
  type ClassNode,
  implementedBy,
  type Node,
  optionsOf,
  type SourceCode,
  typeParametersOf,
} from "../read/syntax.js";
import type { Imports } from "./imports.js";
import { addOverrides } from "./overrides.js";
import {
  areOnOneLine,
  gapBefore,
  indentOf,
  indentUnitOf,
  lineEndOf,
  quoted,
  withTrailingComments,
} from "./style.js";

type Fix = TSESLint.RuleFix;

/** A class that is being fixed. */
export interface Job {
  readonly fixer: TSESLint.RuleFixer;
  readonly file: File;
  readonly source: SourceCode;
  readonly imports: Imports;
  readonly type: ClassNode;
  readonly decorator: Node;
  readonly inherited: Heritage;
}

/**
 * Returns the edits that add what the class `needs`, and wrap each type of `toRedeclare` in `Redeclared<…>`.
 * Returns null if the fix needs one of the library's names, and the file uses that name for something else.
 */
export function fix(job: Job, needs: Needs, toRedeclare: readonly Node[] = []): Fix[] | null {
  const { fixer, source, type, decorator, inherited, imports } = job;
  const { base, method, defaults, mark, picked, declarations } = needs;
  const isOnBase = type.superClass?.type === "CallExpression";
  const declared = [
    ...(declarations ? textOfDeclarations(job, declarations, picked) : []),
    ...(mark ? [`declare readonly ${quoted(source, MARK)}: ${quoted(source, mark)};`] : []),
  ];
  const edits = [
    ...(base ? addBase(job, base) : []),
    ...addOptions(job, decorator, 0, method, isOnBase ? [] : defaults),
    ...(isOnBase ? addOptions(job, type.superClass!, 1, undefined, defaults) : []),
    ...(declared.length > 0 ? addFirst(job, type.body, declared, true) : []),
    ...addOverrides(fixer, source, type, { ...inherited, base: base ?? inherited.base }),
    // In a class that compiles, `LikeOf` may be meant to stand for the parent's method.
    ...(picked && isUnsound(needs) ? addPicks(job, picked) : []),
    ...toRedeclare.flatMap((signature) => wrapInRedeclared(fixer, imports, signature)),
  ];
  return imports.isBlocked ? null : [...imports.edits(fixer), ...edits];
}

/** Wraps the `signature` of a factory declaration in `Redeclared<…>`. */
export function redeclare(fixer: TSESLint.RuleFixer, imports: Imports, signature: Node): Fix[] | null {
  const edits = wrapInRedeclared(fixer, imports, signature);
  return imports.isBlocked ? null : [...imports.edits(fixer), ...edits];
}

const wrapInRedeclared = (fixer: TSESLint.RuleFixer, imports: Imports, signature: Node): Fix[] => [
  fixer.insertTextBefore(signature, `${imports.use("Redeclared")}<`),
  fixer.insertTextAfter(signature, ">"),
];

/** The text of the arguments of `Functional`. */
export function argumentsFor(source: SourceCode, { method, defaults }: Base): string {
  return (
    quoted(source, method) + (defaults.length > 0 ? `, { defaults: [${quoted(source, ...defaults)}] }` : "")
  );
}

/**
 * Makes the class extend `Functional`. The class then has a parent, so its constructor gets a call of
 * `super`.
 */
function addBase(job: Job, base: Base): Fix[] {
  const { fixer, source, imports, type } = job;
  const implemented = implementedBy(type).at(0);
  const heading = source.getTokenBefore(implemented ? source.getTokenBefore(implemented)! : type.body)!;
  const calls = type.body.body.flatMap((member) =>
    "kind" in member && member.kind === "constructor" && member.value.body
      ? addFirst(job, member.value.body, ["super();"])
      : [],
  );
  return [
    fixer.insertTextAfter(heading, ` extends ${imports.use("Functional")}(${argumentsFor(source, base)})`),
    ...calls,
  ];
}

/**
 * Whether every JavaScript function has this method too. For such a method, `LikeOf` recognizes an instance by its
 * `toFunction`, whose type may follow a parent's method.
 */
const isFunctionsOwn = (method: string | undefined): boolean => method === "apply" || method === "call";

/**
 * Turns each `LikeOf<Step>` of the file into `LikeOf<Pick<Step, "run">>`. For `apply` and `call` that type would
 * reject an instance of `Step`, so the instance type is added to it.
 */
function addPicks({ fixer, file, source, type }: Job, method: string): Fix[] {
  // One `LikeOf` may be nested in another. Replacements would then overlap, so only insertions are used.
  const wrap = (node: Node, before: string, after: string): Fix[] => [
    fixer.insertTextBefore(node, before),
    fixer.insertTextAfter(node, after),
  ];
  return lambdaTypesOf(file, type).flatMap(({ lambdaType, argument }) => {
    const pick = wrap(argument, "Pick<", `, ${quoted(source, method)}>`);
    if (!isFunctionsOwn(method) || !isExport(file, lambdaType.typeName, "LikeOf")) return pick;
    const orInstance = ` | NoInfer<Omit<${source.getText(argument)}, ${quoted(source, "toFunction")}>>`;
    const [open, close] = lambdaType.parent.type === "TSTypeAnnotation" ? ["", ""] : ["(", ")"];
    return [...pick, ...wrap(lambdaType, open, orInstance + close)];
  });
}

/** Adds to the options in the argument `index` of `call`, which may be a bare decorator. */
function addOptions(
  { fixer, source }: Job,
  call: Node,
  index: number,
  method: string | undefined,
  defaults: readonly string[],
): Fix[] {
  const { object, list } = optionsOf(call, index);
  const append = (parent: Node, items: readonly (Node | null)[], texts: string[]): Fix[] => {
    if (texts.length === 0) return [];
    const last = items.at(-1);
    if (last) {
      return [
        fixer.insertTextAfter(last, texts.map((text) => `,${gapBefore(source, last)}${text}`).join("")),
      ];
    }
    const padding = parent === object ? " " : "";
    return [fixer.insertTextBefore(source.getLastToken(parent)!, padding + texts.join(", ") + padding)];
  };

  const names = defaults.map((name) => quoted(source, name));
  const options = [
    ...(method === undefined ? [] : [`method: ${quoted(source, method)}`]),
    ...(list || names.length === 0 ? [] : [`defaults: [${names.join(", ")}]`]),
  ];
  if (object) {
    return [
      ...(list ? append(list, list.elements, names) : []),
      ...append(object, object.properties, options),
    ];
  }
  if (options.length === 0) return [];
  const text = `{ ${options.join(", ")} }`;
  return call.type === "CallExpression"
    ? append(call, call.arguments, [text])
    : [fixer.insertTextAfter(call, `(${text})`)];
}

/** The text of the factory declarations. */
export function textOfDeclarations(
  { source, imports, type }: Pick<Job, "source" | "imports" | "type">,
  { names: [first, second], method, isRedeclared, form }: FactoryDeclarations,
  picked: string | undefined,
): string[] {
  const { name } = type.id!;
  const parameters = type.typeParameters?.params ?? [];
  const names = typeParametersOf(type);
  const inAngles = (texts: string[]): string => (texts.length > 0 ? `<${texts.join(", ")}>` : "");
  const declared = parameters.map((parameter, i) => withoutVariance(source, parameter, names[i]));
  const instance = name + inAngles(names);
  const like = picked === undefined ? instance : `Pick<${instance}, ${quoted(source, picked)}>`;
  const taking = (lambda: string): string => `${inAngles(declared)}(lambda: ${lambda}) => ${instance}`;
  // For `apply` and `call`, one signature cannot infer from both an arrow and an instance.
  const signatures = [...(isFunctionsOwn(method) ? [instance] : []), `${imports.use("LikeOf")}<${like}>`].map(
    taking,
  );
  const kept = form === "extended" ? [`${imports.use("Functional")}<string>[${quoted(source, "from")}]`] : [];
  const parts = [...kept, ...signatures.map((signature) => `(${signature})`)];
  const signature = parts.length === 1 ? signatures[0] : parts.join(" & ");
  return [
    `declare static ${first}: ${isRedeclared ? `${imports.use("Redeclared")}<${signature}>` : signature};`,
    ...(second ? [`declare static ${second}: typeof ${name}.${first};`] : []),
  ];
}

/**
 * The text of a type parameter with its bound and its default, but without `in` or `out`, which a function cannot
 * have.
 */
function withoutVariance(source: SourceCode, parameter: TSESTree.TSTypeParameter, name: string): string {
  const bound = parameter.constraint ? ` extends ${source.getText(parameter.constraint)}` : "";
  const fallback = parameter.default ? ` = ${source.getText(parameter.default)}` : "";
  return (parameter.const ? "const " : "") + name + bound + fallback;
}

/**
 * Inserts `lines` of code at the start of `block`, with its indentation. `isSetOff` adds a blank line after
 * them.
 */
function addFirst({ fixer, source }: Job, block: Node, lines: string[], isSetOff = false): Fix[] {
  const open = source.getFirstToken(block)!;
  const close = source.getLastToken(block)!;
  if (source.getTokenAfter(open) !== close && areOnOneLine(open, source.getTokenAfter(open)!)) {
    return [fixer.insertTextAfter(open, ` ${lines.join(" ")}`)];
  }

  const start = withTrailingComments(source, open);
  const next = source.getTokenAfter(start, { includeComments: true })!;
  const lineEnd = lineEndOf(source);
  const indent = next === close ? indentOf(source, close) + indentUnitOf(source) : indentOf(source, next);
  const text = lines.map((line) => lineEnd + indent + line).join("");
  if (next === close) {
    return [
      fixer.replaceTextRange([start.range[1], close.range[0]], text + lineEnd + indentOf(source, close)),
    ];
  }
  return [
    fixer.insertTextAfter(
      start,
      isSetOff && next.loc.start.line === start.loc.end.line + 1 ? text + lineEnd : text,
    ),
  ];
}

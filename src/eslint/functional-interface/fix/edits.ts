/** The edits that turn a class written as in Java into one of this library's interfaces. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Base, Heritage } from "../judge/bases.js";
import type { Lines } from "../judge/factoryLines.js";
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

/** Writes all that the class needs. There is no fix if one of the library's names means something else here. */
export function fix(job: Job, needs: Needs): Fix[] | null {
  const { fixer, source, type, decorator, inherited, imports } = job;
  const { base, method, defaults, mark, picked, lines } = needs;
  const isOnBase = type.superClass?.type === "CallExpression";
  const declared = [
    ...(lines ? textOfLines(job, lines, picked) : []),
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
  ];
  return imports.isBlocked ? null : [...imports.edits(fixer), ...edits];
}

/** Puts the `signature` of a `declare static` line in `Redeclared<…>`. */
export function redeclare(fixer: TSESLint.RuleFixer, imports: Imports, signature: Node): Fix[] | null {
  const edits = [
    fixer.insertTextBefore(signature, `${imports.use("Redeclared")}<`),
    fixer.insertTextAfter(signature, ">"),
  ];
  return imports.isBlocked ? null : [...imports.edits(fixer), ...edits];
}

/** The text of the arguments of `Functional`. */
export function argumentsFor(source: SourceCode, { method, defaults }: Base): string {
  return (
    quoted(source, method) + (defaults.length > 0 ? `, { defaults: [${quoted(source, ...defaults)}] }` : "")
  );
}

/** Makes the class extend `Functional`. With a parent, its constructor must call `super`. */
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

/** Every function has these methods too, so `LikeOf` knows an instance by its `toFunction`, which may be a parent's. */
const isFunctionsOwn = (method: string | undefined): boolean => method === "apply" || method === "call";

/** Turns each `LikeOf<Step>` of the file into `LikeOf<Pick<Step, "run">>`, and admits an instance where that would not. */
function addPicks({ fixer, file, source, type }: Job, method: string): Fix[] {
  // One may stand inside another, and only insertions cannot overlap.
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

/** The text of the `declare static` lines. */
export function textOfLines(
  { source, imports, type }: Pick<Job, "source" | "imports" | "type">,
  { names: [first, second], method, isRedeclared, form }: Lines,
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

/** A type parameter with its bound and its default. A function's may have no `in` or `out`. */
function withoutVariance(source: SourceCode, parameter: TSESTree.TSTypeParameter, name: string): string {
  const bound = parameter.constraint ? ` extends ${source.getText(parameter.constraint)}` : "";
  const fallback = parameter.default ? ` = ${source.getText(parameter.default)}` : "";
  return (parameter.const ? "const " : "") + name + bound + fallback;
}

/** Puts `lines` first between the braces of `block`, laid out as what is there. */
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

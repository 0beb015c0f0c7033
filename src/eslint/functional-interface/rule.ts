/** The rule `functional-interface`. It reads the word `abstract`, which neither the types nor the run time can see. */
import type { TSESLint } from "@typescript-eslint/utils";
import { argumentsFor, fix, redeclare, textOfLines } from "./fix/edits.js";
import { Imports } from "./fix/imports.js";
import { quoted } from "./fix/style.js";
import { heritageOfClass, inheritedBy } from "./judge/ancestors.js";
import type { Heritage } from "./judge/bases.js";
import {
  clashingWithLine,
  lineToRedeclare,
  lineWithoutFactory,
  staticsInPlaceOfFactories,
} from "./judge/factoryLines.js";
import { lostDefaultsOf, lostOverridesOf, unimplementableBy } from "./judge/implementsClauses.js";
import { type Needs, verdictOn } from "./judge/verdict.js";
import { decoratorOf, isLegible } from "./read/classes.js";
import { type File, lintedFile } from "./read/importedFiles.js";
import { unimportedIn } from "./read/scopes.js";
import { declaredTypeOf, earlyFactoryUsesIn, FACTORY_NAMES } from "./read/statics.js";
import { calleeOf, type ClassNode, type Node } from "./read/syntax.js";

const messages = {
  several: "{{type}} has {{count}} abstract methods ({{names}}) but a functional interface has exactly one.",
  none: "{{type}} has no abstract method but a functional interface has exactly one.",
  overloaded:
    'A default of {{type}} overloads its abstract method "{{method}}", but JavaScript has one method to a name. Rename the default.',
  twoParents:
    "{{type}} gets no defaults from {{parent}} ({{names}}), since a class has one parent. Extend {{parent}}, or copy them here.",
  implemented:
    "{{type}} cannot implement {{parent}}, some of whose members only a subclass can have. Write: extends {{parent}}. If it has a parent already, write: implements Pick<{{parent}}, {{method}}>",
  reserved:
    'The abstract method of {{type}} cannot be named "{{method}}": every instance has one, and JavaScript has one method to a name. Rename it.',
  misnamed:
    'The abstract method of {{type}} is "{{method}}", but it names "{{named}}" as its functional method.',
  hidden: 'The abstract method of {{type}} must be public, but "{{method}}" is not.',
  noBase: "{{type}} names no functional method. Write: extends Functional({{args}})",
  noMethod: '{{type}} must name its functional method. Give the decorator { method: "{{method}}" }.',
  unlisted: "{{type}} must list its default methods: {{names}}.",
  undeclared: "{{type}} must declare its own static {{name}}, to take its own lambdas and infer from them.",
  narrowed:
    "The line of {{type}} takes other lambdas than its parent's, so its signature must go in Redeclared<…>.",
  unmarked:
    '{{type}} must declare its functional method for LikeOf. Write: declare readonly "~method": "{{method}}"',
  uninferred: "{{type}}.{{name}} cannot infer the type arguments from an arrow. Write: {{line}}",
  declare: "Declare it. A subclass then needs a line of its own.",
  taken:
    '{{type}} has no factory for a lambda: "from" is a static of {{from}}, and "of" is one of {{of}}. Rename one of the two.',
  shadowed:
    'The line for "{{name}}" in {{type}} only gives a type to the static of {{owner}}, which makes no {{type}} of a lambda. Rename that static, or declare "{{other}}" instead.',
  clashing:
    'The static "{{name}}" of {{type}} takes no lambda, but a parent declares one that does. Rename it.',
  early:
    "{{type}} gets its factory from the decorator, which runs after the static fields are set. Make this field a static getter.",
  overridden:
    "{{parent}}.from takes only the functional method of a {{type}}, and so loses its {{names}}. Extend {{parent}}; or drop this clause, and give {{type}} a method that returns Object.assign({{parent}}.from(this), { {{bound}} }).",
  unimported: "{{type}} needs an import of {{names}} from java-function.",
};

type Message = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<Message, []>>;

export const functionalInterface: TSESLint.RuleModule<Message> = {
  meta: {
    type: "problem",
    docs: { description: "Require exactly one abstract method in a class with @FunctionalInterface" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    // JavaScript has no word for it.
    if (/\.[cm]?jsx?$/.test(context.filename)) return {};
    const file = lintedFile(context);
    return { "ClassDeclaration, ClassExpression": (node: ClassNode) => check(context, file, node) };
  },
};

const nameIn = (type: ClassNode): string => type.id?.name ?? "The class";

function check(context: Context, file: File, type: ClassNode): void {
  const decorator = decoratorOf(file, type);
  // In a file of another kind, such as Vue's, only the word itself shows that the script is TypeScript.
  const isTypeScript = /\.[cm]?tsx?$/.test(context.filename) || type.abstract;
  if (decorator === undefined) checkImplements(context, file, type);
  else if (isTypeScript && isLegible(file, type)) checkInterface(context, file, type, decorator);
  checkOwnLine(context, file, type, decorator);
}

/** A parent may get its line after its child did, from a later fix. The child need have no decorator. */
function checkOwnLine(context: Context, file: File, type: ClassNode, decorator: Node | undefined): void {
  const hasLine = FACTORY_NAMES.some((name) => declaredTypeOf(type, name));
  const signature = hasLine && lineToRedeclare(file, type, inheritedBy(file, type));
  if (!signature) return;
  const imports = new Imports(file, context.sourceCode, decorator ? calleeOf(decorator) : type, []);
  const fix: TSESLint.ReportFixFunction = (fixer) => redeclare(fixer, imports, signature);
  context.report({ node: signature, messageId: "narrowed", data: { type: nameIn(type) }, fix });
}

/** It applies to classes with no decorator too. */
function checkImplements(context: Context, file: File, type: ClassNode): void {
  const source = context.sourceCode;
  for (const { clause, method } of unimplementableBy(file, type)) {
    const data = { type: nameIn(type), parent: source.getText(clause), method: quoted(source, method) };
    context.report({ node: clause, messageId: "implemented", data });
  }
  for (const { clause, parent, names } of lostOverridesOf(file, type)) {
    const bound = names.map((name) => `${name}: this.${name}.bind(this)`).join(", ");
    const data = { type: nameIn(type), parent, names: names.map((name) => `${name}()`).join(", "), bound };
    context.report({ node: clause, messageId: "overridden", data });
  }
}

/** Reports what would keep `from` and `of` from making an instance of `type` at run time. */
function checkFactories(
  context: Context,
  file: File,
  type: ClassNode,
  decorator: Node,
  inherited: Heritage,
): void {
  const report = (messageId: Message, data?: object, node = decorator): void =>
    context.report({ node, messageId, data: { type: nameIn(type), ...data } });

  const takenBy = staticsInPlaceOfFactories(file, type, inherited);
  const name = lineWithoutFactory(file, type, inherited);
  const clashing = clashingWithLine(file, type, inherited);
  if (takenBy.from && takenBy.of) report("taken", takenBy);
  else if (clashing) report("clashing", { name: clashing });
  else if (name) report("shadowed", { name, owner: takenBy[name], other: name === "of" ? "from" : "of" });

  const { named } = heritageOfClass(file, type);
  const { experimentalDecorators } = context.sourceCode.parserServices?.program?.getCompilerOptions() ?? {};
  const runsLate = decorator.parent?.type !== "Decorator" || experimentalDecorators;
  if (runsLate && type.superClass && named !== inherited.named) {
    for (const use of earlyFactoryUsesIn(file, type)) report("early", {}, use);
  }
}

function checkInterface(context: Context, file: File, type: ClassNode, decorator: Node): void {
  const report = (messageId: Message, data?: object, fix?: TSESLint.ReportFixFunction): void =>
    context.report({ node: decorator, messageId, data: { type: nameIn(type), ...data }, fix });

  const inherited = inheritedBy(file, type);
  const lost = lostDefaultsOf(file, type, decorator, inherited);
  if (lost) return report("twoParents", lost);
  checkImplements(context, file, type);
  const verdict = verdictOn(file, type, decorator, inherited);
  if (verdict === undefined) return;
  if ("fault" in verdict) return report(verdict.fault, verdict.data);

  checkFactories(context, file, type, decorator, inherited);

  const source = context.sourceCode;
  const unimported = unimportedIn(file, [decorator, type.superClass]);
  const { base, method, defaults, advisedMark, picked, lines } = verdict.needs;
  const imports = (): Imports => new Imports(file, source, calleeOf(decorator), unimported);
  const writing =
    (needs: Needs): TSESLint.ReportFixFunction =>
    (fixer) =>
      fix({ fixer, file, source, imports: imports(), type, decorator, inherited }, needs);

  if (lines?.form === "advised") {
    const line = textOfLines({ source, imports: imports(), type }, lines, picked).join(" ");
    const data = { type: nameIn(type), name: lines.names[0], line };
    const suggest = [{ messageId: "declare", fix: writing(verdict.needs) }] as const;
    context.report({ node: decorator, messageId: "uninferred", data, suggest });
  }
  const written = lines?.form === "advised" ? undefined : lines;
  if (advisedMark) {
    const fix = writing({ defaults: [], mark: advisedMark });
    const data = { type: nameIn(type), method: advisedMark };
    context.report({
      node: decorator,
      messageId: "unmarked",
      data,
      suggest: [{ messageId: "declare", fix }],
    });
  }
  const mend = writing({ ...verdict.needs, lines: written });
  if (base) report("noBase", { args: argumentsFor(source, base) }, mend);
  else if (method) report("noMethod", { method }, mend);
  else if (defaults.length > 0) report("unlisted", { names: defaults.join(", ") }, mend);
  else if (written) report("undeclared", { name: written.names[0] }, mend);
  else if (unimported.length > 0) report("unimported", { names: unimported.join(" and ") }, mend);
}

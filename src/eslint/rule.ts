/** The rule `functional-interface`. It reads the word `abstract`, which neither the types nor the run time can see. */
import type { TSESLint } from "@typescript-eslint/utils";
import { argumentsFor, fix } from "./fix/edits.js";
import { Imports } from "./fix/imports.js";
import { quoted } from "./fix/style.js";
import { inheritedBy } from "./judge/ancestors.js";
import { lostDefaultsOf, unimplementableBy } from "./judge/implementsClauses.js";
import { verdictOn } from "./judge/verdict.js";
import { decoratorOf, isLegible } from "./read/classes.js";
import { type File, lintedFile } from "./read/importedFiles.js";
import { unimportedIn } from "./read/scopes.js";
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
  undeclared: "{{type}} must declare its own static {{name}}, or it takes its parent's lambdas.",
  unmarked:
    '{{type}} must declare its functional method for LikeOf. Write: declare readonly "~method": "{{method}}"',
  unimported: "{{type}} needs an import of {{names}} from java-function.",
};

type Message = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<Message, []>>;

export const functionalInterface: TSESLint.RuleModule<Message> = {
  meta: {
    type: "problem",
    docs: { description: "Require exactly one abstract method in a class with @FunctionalInterface" },
    fixable: "code",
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
  if (decorator === undefined) checkImplements(context, file, type);
  else if (isLegible(file, type)) checkInterface(context, file, type, decorator);
}

/** This is the one check of classes that have no decorator too. */
function checkImplements(context: Context, file: File, type: ClassNode): void {
  const source = context.sourceCode;
  for (const { clause, method } of unimplementableBy(file, type)) {
    const data = { type: nameIn(type), parent: source.getText(clause), method: quoted(source, method) };
    context.report({ node: clause, messageId: "implemented", data });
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

  const source = context.sourceCode;
  const unimported = unimportedIn(file, [decorator, type.superClass]);
  const { base, method, defaults, mark, lines } = verdict.needs;
  const mend: TSESLint.ReportFixFunction = (fixer) => {
    const imports = new Imports(file, source, calleeOf(decorator), unimported);
    return fix({ fixer, file, source, imports, type, decorator, inherited }, verdict.needs);
  };
  if (base) report("noBase", { args: argumentsFor(source, base) }, mend);
  else if (method) report("noMethod", { method }, mend);
  else if (defaults.length > 0) report("unlisted", { names: defaults.join(", ") }, mend);
  else if (lines) report("undeclared", { name: lines.names[0] }, mend);
  else if (mark) report("unmarked", { method: mark }, mend);
  else if (unimported.length > 0) report("unimported", { names: unimported.join(" and ") }, mend);
}

/** The rule `functional-interface`. It reads the word `abstract`, which neither the types nor the run time can see. */
import type { TSESLint } from "@typescript-eslint/utils";
import { decoratorOf, isLegible } from "./classes.js";
import { type File, lintedFile } from "./files.js";
import { argumentsFor, fix } from "./fixes.js";
import type { Heritage } from "./heritage.js";
import { Imports } from "./imports.js";
import { heritageOf, inheritedBy } from "./lineage.js";
import { unimportedIn } from "./names.js";
import { calleeOf, type ClassNode, nameOf, type Node, optionsOf } from "./syntax.js";
import { verdictOn } from "./verdict.js";

const messages = {
  several: "{{type}} has {{count}} abstract methods ({{names}}) but a functional interface has exactly one.",
  none: "{{type}} has no abstract method but a functional interface has exactly one.",
  overloaded:
    'A default of {{type}} overloads its abstract method "{{method}}", but JavaScript has one method to a name. Rename the default.',
  twoParents:
    "{{type}} gets no defaults from {{parent}} ({{names}}), since a class has one parent. Extend {{parent}}, or copy them here.",
  misnamed:
    'The abstract method of {{type}} is "{{method}}", but it names "{{named}}" as its functional method.',
  hidden: 'The abstract method of {{type}} must be public, but "{{method}}" is not.',
  noBase: "{{type}} names no functional method. Write: extends Functional({{args}})",
  noMethod: '{{type}} must name its functional method. Give the decorator { method: "{{method}}" }.',
  unlisted: "{{type}} must list its default methods: {{names}}.",
  undeclared: "{{type}} must declare its own static {{name}}, or it takes its parent's lambdas.",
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

function check(context: Context, file: File, type: ClassNode): void {
  const decorator = decoratorOf(file, type);
  if (decorator === undefined || !isLegible(file, type)) return;
  const report = (messageId: Message, data?: object, fix?: TSESLint.ReportFixFunction): void =>
    context.report({
      node: decorator,
      messageId,
      data: { type: type.id?.name ?? "The class", ...data },
      fix,
    });

  const inherited = inheritedBy(file, type);
  const lost = lostDefaultsOf(file, type, decorator, inherited);
  if (lost) return report("twoParents", lost);
  const verdict = verdictOn(file, type, decorator, inherited);
  if (verdict === undefined) return;
  if ("fault" in verdict) return report(verdict.fault, verdict.data);

  const source = context.sourceCode;
  const unimported = unimportedIn(file, [decorator, type.superClass]);
  const { base, method, defaults, lines } = verdict.needs;
  const mend: TSESLint.ReportFixFunction = (fixer) => {
    const imports = new Imports(file, source, calleeOf(decorator), unimported);
    return fix({ fixer, source, imports, type, decorator }, verdict.needs);
  };
  if (base) report("noBase", { args: argumentsFor(source, base) }, mend);
  else if (method) report("noMethod", { method }, mend);
  else if (defaults.length > 0) report("unlisted", { names: defaults.join(", ") }, mend);
  else if (lines) report("undeclared", { name: lines.names[0] }, mend);
  else if (unimported.length > 0) report("unimported", { names: unimported.join(" and ") }, mend);
}

/** Java's second parent can only be written after `implements`, which brings no bodies. */
function lostDefaultsOf(
  file: File,
  type: ClassNode,
  decorator: Node,
  inherited: Heritage,
): object | undefined {
  if (inherited.known !== "all") return undefined;
  const present = [
    ...inherited.methods.keys(),
    ...optionsOf(decorator, 0).defaults,
    ...(inherited.base?.defaults ?? []),
    ...type.body.body.map((member) => ("key" in member ? nameOf(member.key, member.computed) : undefined)),
  ];
  for (const { expression } of type.implements ?? []) {
    const lost = [...heritageOf(file, expression, [type]).methods.values()]
      .filter(({ name, isDefault }) => isDefault && !present.includes(name))
      .map(({ name }) => name);
    if (lost.length > 0) return { parent: file.text.slice(...expression.range), names: lost.join(", ") };
  }
  return undefined;
}

/**
 * The rule `functional-interface`. It checks which methods are `abstract`, which neither a type nor running
 * code can see. It takes three steps, each in a folder: `read` the source, `judge` the class, and write the
 * `fix`.
 */
import type { TSESLint } from "@typescript-eslint/utils";
import { sectionOf } from "../manual.js";
import { argumentsFor, fix, redeclare, textOfDeclarations } from "./fix/edits.js";
import { Imports } from "./fix/imports.js";
import { quoted } from "./fix/style.js";
import { heritageOfClass, inheritedBy } from "./judge/ancestors.js";
import type { Heritage } from "./judge/bases.js";
import { declarationWithoutFactory, staticsInPlaceOfFactories } from "./judge/factoryDeclarations.js";
import { lostDefaultsOf, lostOverridesOf, unimplementableBy } from "./judge/implementsClauses.js";
import { clashingStaticOf, signatureToRedeclare } from "./judge/parentSignature.js";
import { type Needs, verdictOn } from "./judge/verdict.js";
import { type MessageId, messages } from "./messages.js";
import { classesIn, decoratorOf, isLegible } from "./read/classes.js";
import { type File, lintedFile } from "./read/importedFiles.js";
import { unimportedIn } from "./read/scopes.js";
import { declaredTypeOf, earlyFactoryUsesIn, FACTORY_NAMES } from "./read/statics.js";
import { calleeOf, type ClassNode, type Node } from "./read/syntax.js";

type Context = Readonly<TSESLint.RuleContext<MessageId, []>>;

export const functionalInterface: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: "problem",
    docs: {
      description: "Require exactly one abstract method in a class with @FunctionalInterface",
      url: sectionOf("functional-interface"),
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    // JavaScript has no `abstract` keyword.
    if (/\.[cm]?jsx?$/.test(context.filename)) return {};
    const file = lintedFile(context);
    return { "ClassDeclaration, ClassExpression": (node: ClassNode) => check(context, file, node) };
  },
};

const nameIn = (type: ClassNode): string => type.id?.name ?? "The class";

function check(context: Context, file: File, type: ClassNode): void {
  const decorator = decoratorOf(file, type);
  // In another kind of file, such as a .vue file, only the `abstract` keyword shows that the script is TypeScript.
  const isTypeScript = /\.[cm]?tsx?$/.test(context.filename) || type.abstract;
  if (decorator === undefined) checkImplements(context, file, type);
  else if (isTypeScript && isLegible(file, type)) checkInterface(context, file, type, decorator);
  checkOwnDeclaration(context, file, type, decorator);
}

function toRedeclareIn(file: File, type: ClassNode): Node | undefined {
  const hasDeclaration = FACTORY_NAMES.some((name) => declaredTypeOf(type, name));
  return hasDeclaration ? signatureToRedeclare(file, type, inheritedBy(file, type)) : undefined;
}

/**
 * A later fix may give a parent its declaration after the child got one. So a child with no decorator is
 * checked too.
 */
function checkOwnDeclaration(
  context: Context,
  file: File,
  type: ClassNode,
  decorator: Node | undefined,
): void {
  const signature = toRedeclareIn(file, type);
  if (!signature) return;
  const name = FACTORY_NAMES.find((name) => declaredTypeOf(type, name) === signature);
  const imports = new Imports(file, context.sourceCode, decorator ? calleeOf(decorator) : type, []);
  const fix: TSESLint.ReportFixFunction = (fixer) => redeclare(fixer, imports, signature);
  context.report({ node: signature, messageId: "narrowed", data: { type: nameIn(type), name }, fix });
}

/** Checks the `implements` clause of any class, with or without the decorator. */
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
  const report = (messageId: MessageId, data?: object, node = decorator): void =>
    context.report({ node, messageId, data: { type: nameIn(type), ...data } });

  const takenBy = staticsInPlaceOfFactories(file, type, inherited);
  const name = declarationWithoutFactory(file, type, inherited);
  const clashing = clashingStaticOf(file, type, inherited);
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
  const report = (messageId: MessageId, data?: object, fix?: TSESLint.ReportFixFunction): void =>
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
  const { base, method, defaults, advisedMark, picked, declarations } = verdict.needs;
  const imports = (): Imports => new Imports(file, source, calleeOf(decorator), unimported);
  const writing =
    (needs: Needs): TSESLint.ReportFixFunction =>
    (fixer) => {
      // ESLint may put off a child's own fix until its next pass, when this declaration is no longer pending.
      const others = needs.declarations ? classesIn(file).flatMap((it) => toRedeclareIn(file, it) ?? []) : [];
      return fix({ fixer, file, source, imports: imports(), type, decorator, inherited }, needs, others);
    };

  if (declarations?.form === "advised") {
    const declaration = textOfDeclarations({ source, imports: imports(), type }, declarations, picked).join(
      " ",
    );
    const data = { type: nameIn(type), name: declarations.names[0], declaration };
    const suggest = [{ messageId: "declare", fix: writing(verdict.needs) }] as const;
    context.report({ node: decorator, messageId: "uninferred", data, suggest });
  }
  const written = declarations?.form === "advised" ? undefined : declarations;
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
  const fixAll = writing({ ...verdict.needs, declarations: written });
  if (base) report("noBase", { args: argumentsFor(source, base) }, fixAll);
  else if (method) report("noMethod", { method }, fixAll);
  else if (defaults.length > 0) report("unlisted", { names: defaults.join(", ") }, fixAll);
  else if (written) report("undeclared", { name: written.names[0] }, fixAll);
  else if (unimported.length > 0) report("unimported", { names: unimported.join(" and ") }, fixAll);
}

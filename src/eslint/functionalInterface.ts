/** The rule `functional-interface`. It reads the word `abstract`, which neither the types nor the run time can see. */
import type { TSESLint } from "@typescript-eslint/utils";
import { addBase, addDefaults, argumentsFor } from "./fixes.js";
import { type ClassNode, decoratorOf, lineageOf, methodsOf, nameOf, optionsOf } from "./syntax.js";

const messages = {
  several: "{{type}} has {{count}} abstract methods ({{names}}) but a functional interface has exactly one.",
  none: "{{type}} has no abstract method but a functional interface has exactly one.",
  misnamed:
    'The abstract method of {{type}} is "{{method}}", but it names "{{named}}" as its functional method.',
  hidden: 'The abstract method of {{type}} must be public, but "{{method}}" is not.',
  noBase: "{{type}} names no functional method. Write: extends Functional({{args}})",
  unlisted: "{{type}} must list its default methods: {{names}}.",
};

type Context = Readonly<TSESLint.RuleContext<keyof typeof messages, []>>;

export const functionalInterface: TSESLint.RuleModule<keyof typeof messages> = {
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
    return { "ClassDeclaration, ClassExpression": (node: ClassNode) => check(context, node) };
  },
};

function check(context: Context, type: ClassNode): void {
  const source = context.sourceCode;
  const decorator = decoratorOf(source, type);
  if (decorator === undefined) return;
  const report = (messageId: keyof typeof messages, data?: object, fix?: TSESLint.ReportFixFunction): void =>
    context.report({
      node: decorator,
      messageId,
      data: { type: type.id?.name ?? "The class", ...data },
      fix,
    });

  const { classes, base } = lineageOf(source, type);
  const methods = methodsOf(source, classes);
  const abstract = methods.filter(({ isAbstract }) => isAbstract);
  const names = abstract.map(({ name }) => name);
  if (names.length > 1) return report("several", { count: names.length, names: names.join(", ") });
  if (base === "unknown" && type.abstract) return;
  if (names.length === 0) return report("none");
  const [{ name: method, isPublic }] = abstract;
  if (!isPublic) return report("hidden", { method });
  if (base === "unknown") return;

  const decorators = classes
    .flatMap((ancestor) => decoratorOf(source, ancestor) ?? [])
    .map((call) => optionsOf(call, 0));
  const baseOptions = base === "none" ? undefined : optionsOf(base, 1);
  const baseMethod = base === "none" ? undefined : nameOf(base.arguments[0], true);
  const isKnown =
    decorators.every(({ isKnown }) => isKnown) && (base === "none" || (baseOptions?.isKnown && baseMethod));
  if (!isKnown) return;

  // Only the list on the base is inherited.
  const free = [
    "toFunction",
    baseMethod,
    ...(baseOptions?.defaults ?? []),
    ...optionsOf(decorator, 0).defaults,
  ];
  const unlisted = methods
    .filter(({ name, isAbstract, isPublic }) => isPublic && !isAbstract && !free.includes(name))
    .map(({ name }) => name);

  const named = decorators.reduce((earlier, { method }) => method ?? earlier, baseMethod);
  if (named === undefined) {
    // The base goes on the eldest class, and lists only what that has.
    const eldest = methodsOf(source, [classes[0]]).map(({ name }) => name);
    const args = argumentsFor(
      method,
      unlisted.filter((name) => eldest.includes(name)),
    );
    report("noBase", { args }, (fixer) =>
      eldest.includes(method) ? addBase(fixer, source, classes[0], decorator, args) : null,
    );
  } else if (named !== method) {
    report("misnamed", { method, named });
  } else if (unlisted.length > 0) {
    const [call, index] = base !== "none" && base === type.superClass ? [base, 1] : [decorator, 0];
    report("unlisted", { names: unlisted.join(", ") }, (fixer) =>
      addDefaults(fixer, source, call, index, unlisted),
    );
  }
}

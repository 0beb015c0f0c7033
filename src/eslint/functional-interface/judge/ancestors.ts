/** What a class inherits. An ancestor counts as it will be once it is fixed, since ESLint writes files last. */
import { decoratorOf, isLegible, markOf, methodsOf } from "../read/classes.js";
import { meaningsOf } from "../read/followNames.js";
import type { File } from "../read/importedFiles.js";
import { type FactoryForm, type FactoryName, factoryOf } from "../read/statics.js";
import { type ClassNode, isClass, nameOf, type Node, optionsOf, typeArgumentsOf } from "../read/syntax.js";
import {
  type Heritage,
  heritageOfBuiltIn,
  heritageOfFunctional,
  methodsWith,
  NOTHING,
  UNKNOWN,
} from "./bases.js";
import { staticsInPlaceOfFactories } from "./factoryLines.js";
import { inferenceFor } from "./inference.js";
import { type Needs, verdictOn } from "./verdict.js";

/** Returns what `type` gets from its parent. */
export function inheritedBy(file: File, type: ClassNode, children: readonly Node[] = []): Heritage {
  if (!type.superClass) return NOTHING;
  // The library's `Function` has type arguments, and JavaScript's has none.
  if (nameOf(type.superClass) === "Function" && typeArgumentsOf(type).length === 0) return UNKNOWN;
  return heritageOf(file, type.superClass, [...children, type]);
}

/** Returns what the class that `name` stands for hands down. */
export function heritageOf(file: File, name: Node, children: readonly Node[]): Heritage {
  for (const meaning of meaningsOf(file, name)) {
    if ("builtIn" in meaning) return heritageOfBuiltIn(meaning.builtIn);
    const { file, node } = meaning;
    if (isClass(node)) return children.includes(node) ? UNKNOWN : heritageOfClass(file, node, children);
    const heritage = heritageOfFunctional(file, node);
    if (heritage) return heritage;
  }
  return UNKNOWN;
}

/** Returns what `type` hands down. */
export function heritageOfClass(file: File, type: ClassNode, children: readonly Node[] = []): Heritage {
  if (!isLegible(file, type)) return UNKNOWN;
  const inherited = inheritedBy(file, type, children);
  const decorator = decoratorOf(file, type);
  const options = decorator && optionsOf(decorator, 0);
  const verdict = decorator && verdictOn(file, type, decorator, inherited);
  const needs: Partial<Needs> = verdict && "needs" in verdict ? verdict.needs : {};

  const own = methodsOf(file, type);
  const base = needs.base ?? inherited.base;
  const { lines } = needs;
  const factory = (name: FactoryName): FactoryForm | undefined =>
    lines?.names.includes(name) && lines.form !== "advised"
      ? lines.form
      : (factoryOf(file, type, name) ?? inherited.factories[name]);
  const methods = methodsWith(inherited, own);
  const abstract = [...methods.values()].find(({ isAbstract }) => isAbstract);
  return {
    known: inherited.known === "all" && options?.isKnown === false ? "methods" : inherited.known,
    methods,
    implemented: [
      ...inherited.implemented,
      ...own.filter(({ isAbstract }) => !isAbstract).map(({ name }) => name),
    ],
    base,
    baseArity:
      own.find(({ name, isAbstract }) => isAbstract && name === base?.method)?.arity ?? inherited.baseArity,
    named: needs.base?.method ?? needs.method ?? options?.method ?? inherited.named,
    typed: markOf(type) ?? needs.mark ?? needs.base?.method ?? inherited.typed,
    factories: { from: factory("from"), of: factory("of") },
    takenBy: staticsInPlaceOfFactories(file, type, inherited),
    ...inferenceFor(file, type, abstract?.name, inherited),
  };
}

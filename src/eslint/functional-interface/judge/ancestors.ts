/**
 * What a class inherits. An ancestor is read as if it were already fixed, because `eslint --fix` saves no
 * file until it has linted them all.
 */
import { decoratorOf, isLegible, markOf, methodsOf } from "../read/classes.js";
import { meaningsOf } from "../read/followNames.js";
import type { File } from "../read/importedFiles.js";
import { declaredLambdaOf, type FactoryForm, type FactoryName, factoryOf } from "../read/statics.js";
import { type ClassNode, isClass, nameOf, type Node, optionsOf, typeArgumentsOf } from "../read/syntax.js";
import {
  type Heritage,
  heritageOfBuiltIn,
  heritageOfFunctional,
  methodsWith,
  NOTHING,
  UNKNOWN,
} from "./bases.js";
import { staticsInPlaceOfFactories } from "./factoryDeclarations.js";
import { inferenceFor } from "./inference.js";
import { inheritedSignature, ownSignature, type ParentSignature } from "./parentSignature.js";
import { type Needs, verdictOn } from "./verdict.js";

/** Returns what `type` gets from its parent. */
export function inheritedBy(file: File, type: ClassNode, children: readonly Node[] = []): Heritage {
  if (!type.superClass) return NOTHING;
  // The library's `Function` has type arguments, and JavaScript's has none.
  if (nameOf(type.superClass) === "Function" && typeArgumentsOf(type).length === 0) return UNKNOWN;
  return heritageOf(file, type.superClass, [...children, type]);
}

/** Returns what a child inherits from the class that `name` refers to. */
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

/** Returns what a child inherits from `type`. `children` are the classes visited so far, to detect a cycle. */
export function heritageOfClass(file: File, type: ClassNode, children: readonly Node[] = []): Heritage {
  if (!isLegible(file, type)) return UNKNOWN;
  const inherited = inheritedBy(file, type, children);
  const decorator = decoratorOf(file, type);
  const options = decorator && optionsOf(decorator, 0);
  const verdict = decorator && verdictOn(file, type, decorator, inherited);
  const needs: Partial<Needs> = verdict && "needs" in verdict ? verdict.needs : {};

  const own = methodsOf(file, type);
  const base = needs.base ?? inherited.base;
  const { declarations } = needs;
  const pendingForm = (name: FactoryName): FactoryForm | undefined =>
    declarations?.names.includes(name) && declarations.form !== "advised" ? declarations.form : undefined;
  const factory = (name: FactoryName): FactoryForm | undefined =>
    pendingForm(name) ?? factoryOf(file, type, name) ?? inherited.factories[name];
  const methods = methodsWith(inherited, own);
  const abstract = [...methods.values()].find(({ isAbstract }) => isAbstract);
  const named = needs.base?.method ?? needs.method ?? options?.method ?? inherited.named;
  const typed = markOf(type) ?? needs.mark ?? needs.base?.method ?? inherited.typed;
  const inference = inferenceFor(file, type, abstract?.name, inherited);

  const signature = (name: FactoryName): ParentSignature | undefined => {
    if (pendingForm(name)) {
      return ownSignature(type, { isPending: true, method: abstract?.name, variables: inference.uses });
    }
    if (!factoryOf(file, type, name)) return inheritedSignature(file, type, inherited, name);
    // A class that is not a functional interface may declare a `from` of its own, which is no concern of this rule.
    const lambda = (typed ?? named) && declaredLambdaOf(file, type, name);
    if (!lambda || factoryOf(file, type, name) === "own") return undefined;
    const method = lambda.isLikeOf ? (lambda.picked ?? typed ?? named) : undefined;
    const variables = inference.uses.map((isUsed) => isUsed && method === abstract?.name);
    return ownSignature(type, { isPending: false, method, variables });
  };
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
    named,
    typed,
    factories: { from: factory("from"), of: factory("of") },
    signatures: { from: signature("from"), of: signature("of") },
    takenBy: staticsInPlaceOfFactories(file, type, inherited),
    ...inference,
  };
}

/** Which `declare static` lines a class needs for its `from` and `of`, and what keeps it from having any. */
import { type Method, methodsOf } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import {
  FACTORY_NAMES,
  type FactoryForm,
  type FactoryName,
  factoryOf,
  mayTakeLambda,
  stillAdapts,
} from "../read/statics.js";
import type { ClassNode } from "../read/syntax.js";
import type { Base, Heritage } from "./bases.js";
import { inferenceFor } from "./inference.js";

export interface Lines {
  /** The first gets the signature, and the second refers to it. */
  readonly names: readonly FactoryName[];
  /** The functional method, if it is not the base's. */
  readonly method?: string;
  readonly isRedeclared: boolean;
  /**
   * A `declared` line replaces the inherited signatures. Calls may rely on those in a class that compiles, so there it is
   * `extended`, and keeps them. They would win for an arrow that tells only a result, so such a line is only `advised`.
   */
  readonly form: "declared" | "extended" | "advised";
}

/** Returns the lines for `type`, whose functional method is `method`. If it `isUnsound`, it does not compile as it is. */
export function linesOf(
  file: File,
  type: ClassNode,
  method: Method,
  inherited: Heritage,
  { base, isUnsound }: { base: Base | undefined; isUnsound: boolean },
): Lines | undefined {
  const { factories } = inherited;
  const [first, second] = FACTORY_NAMES.filter(
    (name) => (factoryOf(file, type, name) ?? factories[name]) !== "own",
  );
  if (!type.id || first === undefined || factoryOf(file, type, first)) return undefined;

  const isNew = method.name !== base?.method;
  const isChild = type.superClass !== null && type.superClass.type !== "CallExpression";
  const isGeneric = type.typeParameters != null;
  const { obstacle, inputs } = inferenceFor(file, type, method.name, inherited);

  let form: Lines["form"];
  if (factories[first] === "declared" || (isNew && differsFromBase(file, type, method, inherited))) {
    form = "declared";
  } else if (isUnsound && (isChild || isNew || isGeneric)) form = "declared";
  else if (isGeneric && obstacle && factories[first] !== "open") {
    form = inputs.includes(true) ? "extended" : "advised";
  } else if (factories[first] === "extended") form = "extended";
  else return undefined;

  const needsSecond = second && !factoryOf(file, type, second) && (isNew || isTied(factories[second]));
  const names = needsSecond ? [first, second] : [first];
  const isRedeclared = form !== "extended" && names.some((name) => factories[name] !== undefined);
  return { names, method: isNew ? method.name : undefined, isRedeclared, form };
}

const isTied = (form: FactoryForm | undefined): boolean => form === "declared" || form === "extended";

/** Whether the inherited `from`, which goes by the base's method, would take the wrong lambdas for `method`, or none. */
function differsFromBase(file: File, type: ClassNode, method: Method, inherited: Heritage): boolean {
  const { base, baseArity, factories } = inherited;
  if (base === undefined) return factories.from === undefined && factories.of === undefined;
  const own = methodsOf(file, type);
  const [theirs, ours] = [base.method, method.name].map(
    (wanted) => own.find(({ name }) => name === wanted)?.types,
  );
  if (baseArity !== undefined && baseArity !== method.arity) return true;
  if (theirs === undefined || ours === undefined) return false;
  return theirs.parameters !== ours.parameters || (theirs.result ?? ours.result) !== ours.result;
}

/** Returns, for each of the two names, the class whose static stands there in place of a factory. */
export function takenIn(file: File, type: ClassNode, inherited: Heritage): Heritage["takenBy"] {
  const owner = (name: FactoryName): string | undefined =>
    factoryOf(file, type, name) !== "own" || stillAdapts(file, type, name)
      ? inherited.takenBy[name]
      : (type.id?.name ?? "the class");
  return { from: owner("from"), of: owner("of") };
}

/** Returns the factory that a line of `type` promises, though a parent's static stands in its place. */
export function promisedInVain(file: File, type: ClassNode, { takenBy }: Heritage): FactoryName | undefined {
  return FACTORY_NAMES.find((name) => takenBy[name] !== undefined && isTied(factoryOf(file, type, name)));
}

/** Returns the static of `type` that the compiler refuses, since a parent's line says that it takes a lambda. */
export function clashingWithLine(
  file: File,
  type: ClassNode,
  { factories }: Heritage,
): FactoryName | undefined {
  return FACTORY_NAMES.find(
    (name) =>
      isTied(factories[name]) && factoryOf(file, type, name) === "own" && !mayTakeLambda(file, type, name),
  );
}

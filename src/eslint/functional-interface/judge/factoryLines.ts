/**
 * Which `declare static` lines a class needs for its `from` and `of`, and what keeps it from having any.
 *
 * A "line" is a declaration such as `declare static from: (lambda: LikeOf<Hex>) => Hex`. It emits no code, and only gives
 * the inherited factory a type that fits this class. `FactoryForm` lists the forms that a line can have.
 */
import { type Method, methodsOf } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import {
  declaredTypeOf,
  FACTORY_NAMES,
  type FactoryForm,
  type FactoryName,
  factoryOf,
  mayTakeLambda,
  stillAdapts,
} from "../read/statics.js";
import { type ClassNode, type Node, typeArgumentsOf, typeParametersOf } from "../read/syntax.js";
import { namesUsedIn, shapeOf, signaturesOf } from "../read/types.js";
import type { Base, Heritage } from "./bases.js";
import { inferenceFor } from "./inference.js";

/** The lines to write. */
export interface Lines {
  /** The first gets the signature, and the second refers to it: `declare static of: typeof Hex.from`. */
  readonly names: readonly FactoryName[];
  /** The functional method, if it is not the one that was given to `Functional`. */
  readonly method?: string;
  /** Whether the signature goes in `Redeclared<…>`, as it must under a parent that has a line. */
  readonly isRedeclared: boolean;
  /**
   * - `declared` replaces the inherited signatures. It is for a class that does not compile yet.
   * - `extended` keeps them too. It is for a class that compiles, whose users may call `(Rule<string>).from(…)`.
   * - `advised` is `declared`, but only suggested. It is for `class Source<R> extends Function<string, R>`, where the
   *   inherited signatures, if they were kept, would take `Source.from((s) => s.length)` first, and not infer `R`.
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
  // Beside a `static from(text: string)` of the user's, only `of` is left to declare.
  const [first, second] = FACTORY_NAMES.filter(
    (name) => (factoryOf(file, type, name) ?? factories[name]) !== "own",
  );
  if (!type.id || first === undefined || factoryOf(file, type, first)) return undefined;

  const hasNewMethod = method.name !== base?.method;
  const isChild = type.superClass !== null && type.superClass.type !== "CallExpression";
  const isGeneric = type.typeParameters != null;
  const { obstacle, inputs } = inferenceFor(file, type, method.name, inherited);

  let form: Lines["form"];
  if (factories[first] === "declared" || (hasNewMethod && takesOtherLambdas(file, type, method, inherited))) {
    // `Hex.from` would otherwise take the lambdas of its parent `Parser`, and give a `Parser`.
    form = "declared";
  } else if (isUnsound && (isChild || hasNewMethod || isGeneric)) {
    form = "declared";
  } else if (isGeneric && obstacle && factories[first] !== "open") {
    // `Rule.from((s: string) => …)` cannot infer `T`, since `Rule<T>` has a private member, or a default that uses `T`.
    form = inputs.includes(true) ? "extended" : "advised";
  } else if (factories[first] === "extended") {
    form = "extended";
  } else {
    return undefined;
  }

  const needsSecond =
    second && !factoryOf(file, type, second) && (hasNewMethod || namesOneClass(factories[second]));
  const names = needsSecond ? [first, second] : [first];
  const isRedeclared = form !== "extended" && names.some((name) => factories[name] !== undefined);
  return { names, method: hasNewMethod ? method.name : undefined, isRedeclared, form };
}

/** Whether a line of this form says which class the factory makes. A child's factory would then claim to make its parent. */
const namesOneClass = (form: FactoryForm | undefined): boolean => form === "declared" || form === "extended";

/**
 * Whether the inherited `from` would take the wrong lambdas for `method`, or none. It goes by the method that was given to
 * `Functional`: under `class Loader extends Supplier<K> { abstract load(attempt: number): K }` it takes `() => K`.
 */
function takesOtherLambdas(file: File, type: ClassNode, method: Method, inherited: Heritage): boolean {
  const { base, baseArity, factories } = inherited;
  if (base === undefined) return factories.from === undefined && factories.of === undefined;
  const own = methodsOf(file, type);
  const [theirs, ours] = [base.method, method.name].map(
    (wanted) => own.find(({ name }) => name === wanted)?.types,
  );
  if (baseArity !== undefined && baseArity !== method.arity) return true;
  if (theirs === undefined || ours === undefined) return false;
  const shapes = (...types: (Node | undefined)[]): string => types.map((it) => it && shapeOf(it)).join();
  return (
    shapes(...theirs.parameters, theirs.result ?? ours.result) !== shapes(...ours.parameters, ours.result)
  );
}

/**
 * Returns the type in a line of `type` that must go in `Redeclared<…>`, since a parent has a line too. Otherwise
 * `Named extends Rule<string>`, with `(lambda: LikeOf<Named>) => Named`, is the error TS2417 once `Rule<T>` gets its line.
 */
export function lineToRedeclare(file: File, type: ClassNode, inherited: Heritage): Node | undefined {
  const passed = typeArgumentsOf(type).map(
    (it) => it.type === "TSTypeReference" && namesUsedIn([it]).join(" "),
  );
  const takesParentsLambdas =
    passed.join() === typeParametersOf(type).join() &&
    !methodsOf(file, type).some(({ isAbstract }) => isAbstract);
  return FACTORY_NAMES.filter((name) => factoryOf(file, type, name) === "declared")
    .filter(
      (name) =>
        inherited.factories[name] === "extended" ||
        (inherited.factories[name] === "declared" && !takesParentsLambdas),
    )
    .map((name) => declaredTypeOf(type, name)!)
    .find((written) => signaturesOf(written).length > 0);
}

/** Returns, for `from` and for `of`, the class whose own static has that name, and makes no instance of a lambda. */
export function staticsInPlaceOfFactories(
  file: File,
  type: ClassNode,
  inherited: Heritage,
): Heritage["takenBy"] {
  const owner = (name: FactoryName): string | undefined =>
    factoryOf(file, type, name) !== "own" || stillAdapts(file, type, name)
      ? inherited.takenBy[name]
      : (type.id?.name ?? "the class");
  return { from: owner("from"), of: owner("of") };
}

/**
 * Returns the name of a line in `type` that has no factory behind it. Under a parent with `static from(text: string)`,
 * `declare static from: (lambda: …) => Hex` compiles, but a call gives its lambda to the parent's static.
 */
export function lineWithoutFactory(
  file: File,
  type: ClassNode,
  { takenBy }: Heritage,
): FactoryName | undefined {
  return FACTORY_NAMES.find(
    (name) => takenBy[name] !== undefined && namesOneClass(factoryOf(file, type, name)),
  );
}

/** Returns the name of a static that the compiler refuses: `static from(count: number)`, under a parent's line for `from`. */
export function clashingWithLine(
  file: File,
  type: ClassNode,
  { factories }: Heritage,
): FactoryName | undefined {
  return FACTORY_NAMES.find(
    (name) =>
      namesOneClass(factories[name]) &&
      factoryOf(file, type, name) === "own" &&
      !mayTakeLambda(file, type, name),
  );
}

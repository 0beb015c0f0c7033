/**
 * Decides which factory declarations a class needs, and finds the statics that are in their way.
 *
 * The factories are the statics `from` and `of`. A factory declaration, such as `declare static from:
 * (lambda: LikeOf<Hex>) => Hex`, emits no code. It only gives the inherited factory a type that fits this
 * class. `FactoryForm` lists the forms that it can have.
 */
import { type Method, methodsOf } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import {
  FACTORY_NAMES,
  type FactoryForm,
  type FactoryName,
  factoryOf,
  stillAdapts,
} from "../read/statics.js";
import type { ClassNode, Node } from "../read/syntax.js";
import { shapeOf } from "../read/types.js";
import type { Base, Heritage } from "./bases.js";
import { inferenceFor } from "./inference.js";

/** The factory declarations that the fix must add to a class. */
export interface FactoryDeclarations {
  /** The first gets the signature, and the second refers to it: `declare static of: typeof Hex.from`. */
  readonly names: readonly FactoryName[];
  /** The functional method, if it is not the one that was given to `Functional`. */
  readonly method?: string;
  /** Whether the signature must be wrapped in `Redeclared<…>`, because a parent has a declaration too. */
  readonly isRedeclared: boolean;
  /**
   * - `declared` replaces the inherited signatures. It is for a class that does not compile yet.
   * - `extended` keeps them too. It is for a class that compiles, whose users may call `(Rule<string>).from(…)`.
   * - `advised` is `declared`, but only suggested. It is for `class Source<R> extends Function<string, R>`, where the
   *   inherited signatures, if they were kept, would take `Source.from((s) => s.length)` first, and not infer `R`.
   */
  readonly form: "declared" | "extended" | "advised";
}

/**
 * Returns the declarations that `type` lacks. `method` is its functional method. `isUnsound` is true if the
 * class does not compile as it is.
 */
export function missingDeclarationsOf(
  file: File,
  type: ClassNode,
  method: Method,
  inherited: Heritage,
  { base, isUnsound }: { base: Base | undefined; isUnsound: boolean },
): FactoryDeclarations | undefined {
  const { factories } = inherited;
  // If the user has written a `static from(text: string)`, only `of` is left to declare.
  const [first, second] = FACTORY_NAMES.filter(
    (name) => (factoryOf(file, type, name) ?? factories[name]) !== "own",
  );
  if (!type.id || first === undefined || factoryOf(file, type, first)) return undefined;

  const hasNewMethod = method.name !== base?.method;
  const isChild = type.superClass !== null && type.superClass.type !== "CallExpression";
  const isGeneric = type.typeParameters != null;
  const { obstacle, inputs } = inferenceFor(file, type, method.name, inherited);

  let form: FactoryDeclarations["form"];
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

/**
 * Whether a declaration of this form says which class the factory returns. A child that inherited it would have a
 * factory whose result is typed as the parent.
 */
const namesOneClass = (form: FactoryForm | undefined): boolean => form === "declared" || form === "extended";

/**
 * Whether the inherited `from` would accept the wrong lambdas for `method`, or none. Its type follows the
 * method that was given to `Functional`. In `class Loader extends Supplier<K> { abstract load(attempt:
 * number): K }` it accepts `() => K`.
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
 * Returns, for `from` and for `of`, the name of the class that has replaced that factory with an unrelated
 * static.
 */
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
 * Returns the name of a declaration in `type` that has no factory behind it. If a parent has `static from(text:
 * string)`, then `declare static from: (lambda: …) => Hex` compiles, but a call passes its lambda to the parent's
 * static.
 */
export function declarationWithoutFactory(
  file: File,
  type: ClassNode,
  { takenBy }: Heritage,
): FactoryName | undefined {
  return FACTORY_NAMES.find(
    (name) => takenBy[name] !== undefined && namesOneClass(factoryOf(file, type, name)),
  );
}

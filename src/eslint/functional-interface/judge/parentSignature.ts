/**
 * Whether a child's `from` or `of` is compatible with the one that an ancestor declares. If it is not, the
 * compiler reports TS2417. Only the compiler can decide every case, so this file tells the certain cases from
 * the doubtful ones.
 */
import { alternativesOf, PRIMITIVE_TYPES } from "../read/alternatives.js";
import { markOf, type Method, methodsOf } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import {
  declaredLambdaOf,
  declaredTypeOf,
  FACTORY_NAMES,
  type FactoryName,
  factoryOf,
  mayTakeLambda,
} from "../read/statics.js";
import { type ClassNode, type Node, typeArgumentsOf, typeParametersOf } from "../read/syntax.js";
import { plainNameOf, shapeOf, signaturesOf, withoutParentheses } from "../read/types.js";
import type { Heritage } from "./bases.js";

/** An ancestor's declaration of `from` or `of` that takes a lambda, as seen from one of its descendants. */
export interface ParentSignature {
  /** Whether the declaration is not in the source yet, and the fix is going to add it. */
  readonly isPending: boolean;
  /**
   * The `m` of `LikeOf<Pick<Parent, "m">>`, or the method of `LikeOf<Parent>`. It is undefined for any other
   * parameter.
   */
  readonly method?: string;
  /**
   * For each type parameter of the descendant, whether it stands for one that the ancestor's lambdas depend
   * on.
   */
  readonly variables: readonly boolean[];
  /** The bounds of the descendant's type parameters, in a form that can be compared. */
  readonly bounds: string;
  /** How the descendant's version of `method` compares with the ancestor's. */
  readonly change: "none" | "narrowed" | "unknown";
}

const boundsOf = (type: ClassNode): string =>
  type.typeParameters?.params.map(({ constraint }) => constraint && shapeOf(constraint)).join() ?? "";

/** Returns the signature that `type` itself declares. */
export function ownSignature(
  type: ClassNode,
  signature: Pick<ParentSignature, "isPending" | "method" | "variables">,
): ParentSignature {
  return { ...signature, bounds: boundsOf(type), change: "none" };
}

/**
 * Returns the signature that `type` inherits for `name`, after its type arguments and its own methods are
 * applied.
 */
export function inheritedSignature(
  file: File,
  type: ClassNode,
  inherited: Heritage,
  name: FactoryName,
): ParentSignature | undefined {
  const parent = inherited.signatures[name];
  if (parent === undefined) return undefined;
  const parameters = typeParametersOf(type);
  const passed = typeArgumentsOf(type).map(withoutParentheses);
  const passedNames = passed.map(plainNameOf);
  const variables = parameters.map((it) => passedNames.some((name, i) => name === it && parent.variables[i]));
  const bounds = boundsOf(type);

  const passesAllOn =
    passed.length === parent.variables.length &&
    passed.length === parameters.length &&
    passedNames.every((name, i) => name === parameters[i]) &&
    bounds === parent.bounds;
  // `Named extends Rule<string>` takes only `(value: string) => boolean`, but `Rule.from` takes a lambda for every `T`.
  const fixesVariable = passed.some((it, i) => parent.variables[i] && alternativesOf(file, it));
  let change = fixesVariable
    ? "narrowed"
    : passesAllOn || parent.change === "narrowed"
      ? parent.change
      : "unknown";

  const own = methodsOf(file, type).filter(({ name }) => name === parent.method);
  if (own.length > 0) {
    const before = inherited.methods.get(parent.method!)?.types;
    change = changeAfterOverride(file, change, before, own.length === 1 ? own[0].types : undefined);
  }
  return { ...parent, variables, bounds, change };
}

type Change = ParentSignature["change"];
type Types = NonNullable<Method["types"]>;

/** Returns what becomes of `change` in a class that declares the method again, with the types `after`. */
function changeAfterOverride(file: File, change: Change, before?: Types, after?: Types): Change {
  if (after === undefined) return "unknown";
  const partsOf = ({ parameters, result }: Types): (Node | undefined)[] => [...parameters, result];
  const shapesOf = (types: Types): string =>
    partsOf(types)
      .map((it) => it && shapeOf(it))
      .join();
  if (before && shapesOf(before) === shapesOf(after)) return change;
  if (before?.result && after.result && narrowsResult(file, before.result, after.result)) return "narrowed";
  // An override such as `holds(value: any)` accepts the ancestor's lambdas again.
  const isSpecific = (it: Node | undefined): boolean =>
    it !== undefined && (it.type === "TSVoidKeyword" || alternativesOf(file, it) !== undefined);
  return change === "narrowed" && partsOf(after).every(isSpecific) ? change : "unknown";
}

/**
 * Whether the result type `after` certainly leaves out some values of `before`, as `string` does of `string |
 * null`.
 */
function narrowsResult(file: File, before: Node, after: Node): boolean {
  const kept = alternativesOf(file, after)?.map(({ type }): string => type);
  // `boolean` does not count, because `true | false` is the same type.
  const canBeLost = (type: string): boolean =>
    type === "TSUnknownKeyword" || (type !== "TSBooleanKeyword" && PRIMITIVE_TYPES.includes(type));
  const members = before.type === "TSUnionType" ? before.types : [before];
  return kept !== undefined && members.some(({ type }) => canBeLost(type) && !kept.includes(type));
}

/**
 * Returns the type of a factory declaration in `type` that must be wrapped in `Redeclared<…>`. For example,
 * `(lambda: LikeOf<Named>) => Named` in `Named extends Rule<string>` is an error once `Rule<T>` declares
 * `from` too.
 *
 * A doubtful case is left to the compiler, unless the ancestor's declaration is pending: the fix must not
 * break a child.
 */
export function signatureToRedeclare(file: File, type: ClassNode, inherited: Heritage): Node | undefined {
  const mustBeWrapped = (name: FactoryName, written: Node): boolean => {
    const parent = inheritedSignature(file, type, inherited, name);
    if (parent === undefined) return false;
    const own = declaredLambdaOf(file, type, name);
    const method = own?.isLikeOf
      ? (own.picked ?? markOf(type) ?? inherited.typed ?? inherited.named)
      : undefined;
    const isComparable = method !== undefined && parent.method !== undefined;
    if (parent.isPending) return !(isComparable && method === parent.method && parent.change === "none");
    // The compiler is more lenient with a type that has several signatures.
    if (parent.method === undefined || signaturesOf(written).length > 1) return false;
    return own?.isArrow || (isComparable && (method !== parent.method || parent.change === "narrowed"));
  };
  return FACTORY_NAMES.filter((name) => factoryOf(file, type, name) === "declared")
    .map((name) => [name, declaredTypeOf(type, name)!] as const)
    .find(([name, written]) => signaturesOf(written).length > 0 && mustBeWrapped(name, written))?.[1];
}

/**
 * Returns the name of a static such as `static from(count: number)`, where an ancestor declares that `from`
 * takes a lambda.
 */
export function clashingStaticOf(file: File, type: ClassNode, inherited: Heritage): FactoryName | undefined {
  return FACTORY_NAMES.find(
    (name) =>
      inherited.signatures[name] && factoryOf(file, type, name) === "own" && !mayTakeLambda(file, type, name),
  );
}

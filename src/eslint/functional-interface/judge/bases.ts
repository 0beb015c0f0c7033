/**
 * Defines `Heritage`, which is what a child inherits from a class, and computes it for the library's own
 * classes.
 */
import type { TSESTree } from "@typescript-eslint/utils";
import { functionalMethodOf, isFunctionalInterface } from "../../../index.js";
import type { Method } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import { isExport } from "../read/scopes.js";
import type { FactoryForm, FactoryName } from "../read/statics.js";
import { nameOf, type Node, optionsOf, typeArgumentsOf } from "../read/syntax.js";
import type { ParentSignature } from "./parentSignature.js";

/** The arguments of a call of `Functional`. */
export interface Base {
  readonly method: string;
  readonly defaults: readonly string[];
}

export interface Heritage {
  /**
   * How much of the ancestors the rule can see: everything, their methods but not all their options, or
   * nothing.
   */
  readonly known: "all" | "methods" | "nothing";
  /** Each method, as it is declared in the nearest class that has it. */
  readonly methods: ReadonlyMap<string, Method>;
  /** Every method that has a body in any ancestor, even if a later class made it abstract again. */
  readonly implemented: readonly string[];
  readonly base?: Base;
  /** The number of parameters of the base's method, in its last abstract declaration. */
  readonly baseArity?: number;
  /** The functional method that is used at run time. */
  readonly named?: string;
  /**
   * The functional method that `LikeOf` uses: the one given to `Functional`, or the one in a `"~method"`
   * declaration.
   */
  readonly typed?: string;
  /** The type of each factory. */
  readonly factories: Partial<Record<FactoryName, FactoryForm>>;
  /** The nearest declaration of each factory that a child's static must be compatible with. */
  readonly signatures: Partial<Record<FactoryName, ParentSignature>>;
  /** For each factory, the class that has replaced it with an unrelated static. */
  readonly takenBy: Partial<Record<FactoryName, string>>;
  /** What keeps the inherited `from` from inferring type arguments: a private member, or one that uses them. */
  readonly obstacle?: "private" | "generic";
  /** For each type parameter, whether the functional method takes it. */
  readonly inputs: readonly boolean[];
  /** For each type parameter, whether the functional method takes or returns it. */
  readonly uses: readonly boolean[];
}

/** What a class with no parent inherits. */
export const NOTHING: Heritage = {
  known: "all",
  methods: new Map(),
  implemented: [],
  factories: {},
  signatures: {},
  takenBy: {},
  inputs: [],
  uses: [],
};

/** What a class inherits from a parent that cannot be found. */
export const UNKNOWN: Heritage = { ...NOTHING, known: "nothing" };

/**
 * Returns the inherited methods of a class together with its `own`, which replace inherited ones of the same
 * name.
 */
export const methodsWith = ({ methods }: Heritage, own: readonly Method[]): Heritage["methods"] =>
  new Map([...methods, ...own.map((method) => [method.name, method] as const)]);

const heritageOfBase = (base: Base | undefined): Heritage =>
  base ? { ...NOTHING, base, named: base.method, typed: base.method } : { ...NOTHING, known: "methods" };

/** Reads `Functional("open", { defaults: ["shut"] })`, or its type, which is what a declaration file has. */
export function heritageOfFunctional(file: File, node: Node): Heritage | undefined {
  if (node.type === "CallExpression" && isExport(file, node.callee, "Functional")) {
    const method = nameOf(node.arguments[0], true);
    const { isKnown, defaults } = optionsOf(node, 1);
    return heritageOfBase(isKnown && method ? { method, defaults } : undefined);
  }
  const name =
    node.type === "TSTypeReference" ? node.typeName : node.type === "TSImportType" && node.qualifier;
  if (!name || !isExport(file, name, "Functional")) return undefined;
  const [[method] = [], defaults = []] = typeArgumentsOf(node).map(namesIn);
  return heritageOfBase(method ? { method, defaults } : undefined);
}

function namesIn(type: TSESTree.TypeNode): string[] {
  if (type.type === "TSUnionType") return type.types.flatMap(namesIn);
  return type.type === "TSLiteralType" ? [nameOf(type.literal)!] : [];
}

/**
 * Inspects a built-in interface at run time. Every built-in lists all its default methods in its call of
 * `Functional`.
 */
export function heritageOfBuiltIn(value: unknown): Heritage {
  if (!isFunctionalInterface(value)) return UNKNOWN;
  const type = value as {
    name: string;
    prototype: object;
    from(lambda: () => void): { toFunction(): () => void };
  };
  const method = functionalMethodOf(type)!;
  const arity = type.from(() => {}).toFunction().length;
  const defaults = defaultsOf(type.prototype);
  const methods = [method, ...defaults].map((name): [string, Method] => {
    const isAbstract = name === method;
    return [name, { name, isAbstract, isDefault: !isAbstract, isPublic: true, ...(isAbstract && { arity }) }];
  });
  return {
    ...heritageOfBase({ method, defaults }),
    methods: new Map(methods),
    implemented: defaults,
    baseArity: arity,
    obstacle: defaults.length > 0 ? "generic" : undefined,
    // The type parameters of a built-in begin with those of its method's parameters.
    inputs: /^(Int|Long|Double)Function$/.test(type.name) ? [] : Array<boolean>(arity).fill(true),
    // A built-in has at most three type parameters, and its method uses them all.
    uses: [true, true, true],
  };
}

/** The methods of `prototype` and its parents, up to the base that has `toFunction`. */
function defaultsOf(prototype: object): string[] {
  if (Object.hasOwn(prototype, "toFunction")) return [];
  const own = Object.getOwnPropertyNames(prototype).filter((name) => name !== "constructor");
  return [...defaultsOf(Object.getPrototypeOf(prototype) as object), ...own];
}

/** What a class hands down to its children, and what the library's own classes do. */
import type { TSESTree } from "@typescript-eslint/utils";
import { functionalMethodOf, isFunctionalInterface } from "../../../index.js";
import type { Method } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import { isExport } from "../read/scopes.js";
import type { FactoryForm, FactoryName } from "../read/statics.js";
import { nameOf, type Node, optionsOf, typeArgumentsOf } from "../read/syntax.js";

/** What a call of `Functional` says. */
export interface Base {
  readonly method: string;
  readonly defaults: readonly string[];
}

export interface Heritage {
  /** What the rule can see: everything, the methods but not each option, or not even those. */
  readonly known: "all" | "methods" | "nothing";
  /** Each method, as the last class to declare it has it. */
  readonly methods: ReadonlyMap<string, Method>;
  /** Every method that has had a body. */
  readonly implemented: readonly string[];
  readonly base?: Base;
  /** The number of parameters of the base's method, while that was abstract. */
  readonly baseArity?: number;
  /** The functional method, as the run time has it. */
  readonly named?: string;
  /** The functional method, as `LikeOf` has it: the base's, or the one that a line declares. */
  readonly typed?: string;
  /** The type of each factory. */
  readonly factories: Partial<Record<FactoryName, FactoryForm>>;
  /** The class whose own static stands in the place of each factory at run time. */
  readonly takenBy: Partial<Record<FactoryName, string>>;
  /** What keeps the inherited `from` from inferring type arguments: a private member, or one that uses them. */
  readonly obstacle?: "private" | "generic";
  /** For each type parameter, whether the functional method takes it. */
  readonly inputs: readonly boolean[];
}

/** What a class with no parent inherits. */
export const NOTHING: Heritage = {
  known: "all",
  methods: new Map(),
  implemented: [],
  factories: {},
  takenBy: {},
  inputs: [],
};

/** What a class inherits from a parent that cannot be found. */
export const UNKNOWN: Heritage = { ...NOTHING, known: "nothing" };

/** Returns the methods of a class: those that it inherits, and its `own` in their place or after them. */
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

/** Asks a built-in interface itself. Each lists all its defaults on its base. */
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
  };
}

/** The methods of `prototype` and its parents, up to the base that has `toFunction`. */
function defaultsOf(prototype: object): string[] {
  if (Object.hasOwn(prototype, "toFunction")) return [];
  const own = Object.getOwnPropertyNames(prototype).filter((name) => name !== "constructor");
  return [...defaultsOf(Object.getPrototypeOf(prototype) as object), ...own];
}

// Small programs that cross each way to call `from` with each place where its result can go.

/** The interfaces of a user. */
const PRELUDE = `import { Function, Functional, IntPredicate, Predicate, Supplier } from "java-function";
export abstract class NameRule extends Predicate<string> { label = ""; }
export abstract class Rule<T> extends Predicate<T> { failures(values: T[]): T[] { return values; } }
export abstract class Mapping<T, R> extends Function<T, R> {}
export abstract class Greeter extends Functional("greet") { abstract greet(name: string): string; }
export abstract class Converter<T, N> extends Functional("convert") { abstract convert(value: T): N; }
export abstract class Lazy<T> extends Functional("get") { abstract get(): T; }
export abstract class Validator<T> extends Functional("validate") { abstract validate(value: T): boolean; and(other: Validator<T>): Validator<T> { return other; } }
declare function takesAny(value: any): void;
declare function identity<T>(value: T): T;`;

/** Each class with its type arguments, its method, and that method's parameter and result. */
const INTERFACES = [
  ["Predicate", ["string"], "test", "string", "boolean"],
  ["Function", ["string", "number"], "apply", "string", "number"],
  ["Supplier", ["number"], "get", undefined, "number"],
  ["IntPredicate", [], "test", "number", "boolean"],
  ["NameRule", [], "test", "string", "boolean"],
  ["Rule", ["string"], "test", "string", "boolean"],
  ["Mapping", ["string", "number"], "apply", "string", "number"],
  ["Greeter", [], "greet", "string", "string"],
  ["Converter", ["string", "number"], "convert", "string", "number"],
  ["Lazy", ["number"], "get", undefined, "number"],
  ["Validator", ["string"], "validate", "string", "boolean"],
].map(([name, args, method, parameter, result]) => ({
  name,
  args,
  method,
  parameter,
  result,
  type: args.length > 0 ? `${name}<${args.join(", ")}>` : name,
}));

const VALUES = { string: '"a"', number: "1", boolean: "true" };

function calleesOf({ name, args, type }) {
  const generic = {
    "type-arguments": `${name}.from<${args}>`,
    "any-arguments": `${name}.from<${args.map(() => "any")}>`,
    instantiated: `(${type}).from`,
  };
  return {
    plain: `${name}.from`,
    "class-argument": `${name}.from<typeof ${name}, ${type}>`,
    ...(args.length > 0 && generic),
  };
}

function argumentsOf({ type, method, parameter, result }) {
  const body = {
    string: "value.toString()",
    number: "value.toString().length",
    boolean: 'value.toString() > ""',
  }[result];
  const annotated = parameter ? `(value: ${parameter}) => ${body}` : `(): ${result} => ${VALUES[result]}`;
  return {
    annotated,
    ...(parameter && { bare: `(value) => ${body}` }),
    constant: `() => ${VALUES[result]}`,
    object: `{ ${method}: ${annotated} }`,
    instance: `null! as ${type}`,
    any: "null as any",
  };
}

function placesOf({ type, method, parameter, result }, call) {
  const use = (target) => `export const result: ${result} = ${target}.${method}(${VALUES[parameter] ?? ""});`;
  return {
    nowhere: `export const it = ${call};`,
    used: `const it = ${call}; ${use("it")}`,
    typed: `export const it: ${type} = ${call};`,
    optional: `export const it: ${type} | undefined = ${call};`,
    unknown: `export const it: unknown = ${call};`,
    any: `takesAny(${call});`,
    generic: `const it = identity(${call}); ${use("it")}`,
    "generic-typed": `export const it: ${type} = identity(${call});`,
    frozen: `export const it = Object.freeze(${call});`,
    "frozen-typed": `export const it: Readonly<${type}> = Object.freeze(${call});`,
    "first-overload": `declare function take(it: ${type}): 1; declare function take(it: string): 2; take(${call});`,
    "later-overload": `declare function take(it: string): 1; declare function take(it: ${type}): 2; take(${call});`,
    "after-object": `declare function take(it: Date): 1; declare function take(it: ${type}): 2; take(${call});`,
    property: `export const holder = { it: ${call} };`,
    "typed-property": `export const holder: { it: ${type} } = { it: ${call} };`,
    returned: `export function make() { return ${call}; }`,
    "typed-return": `export function make(): ${type} { return ${call}; }`,
  };
}

const programs = INTERFACES.flatMap((type) =>
  Object.entries(calleesOf(type)).flatMap(([calleeName, callee]) =>
    Object.entries(argumentsOf(type)).flatMap(([argumentName, argument]) =>
      Object.entries(placesOf(type, `${callee}(${argument})`)).map(([place, code]) => ({
        name: `${type.name} ${calleeName} ${argumentName} ${place}`,
        code,
      })),
    ),
  ),
);

/** One file, with a program on each line after the prelude. */
export const source = `${PRELUDE}\n${programs.map(({ code }, i) => `export namespace p${i} { ${code} }\n`).join("")}`;

/** The names of the programs that have no error in a compiler's `output` for that file. */
export function compiledIn(output) {
  const first = PRELUDE.split("\n").length + 1;
  const failed = new Set(output.match(/^\S.*/gm)?.map((line) => /\.ts\((\d+),/.exec(line)?.[1] - first));
  if ([...failed].some((index) => !(index >= 0))) throw new Error(`An error is in no program:\n${output}`);
  return programs.filter((_, i) => !failed.has(i)).map(({ name }) => name);
}

/** Writes names as a record: a line for each call, with its places. */
export function recordOf(names) {
  const calls = new Map();
  for (const name of names) {
    const [, call, place] = /(.*) (.*)/.exec(name);
    calls.set(call, `${calls.get(call) ?? `${call}:`} ${place}`);
  }
  return `${[...calls.values()].join("\n")}\n`;
}

/** Reads such a record. */
export const namesIn = (record) =>
  [...record.matchAll(/^(.*): (.*)$/gm)].flatMap(([, call, places]) =>
    places.split(" ").map((place) => `${call} ${place}`),
  );

/** Generates families of interfaces in Java's shape, each with a program that uses them. */
import fc from "fast-check";
import type { Files } from "./project.js";

/** Every parameter is a string, or a `T` that stands for one. A result is a number or an `R`, unless it is fixed. */
interface Signature {
  name: string;
  parameters: number | "varargs";
  result: "R" | "boolean" | "void";
  /** The number of arrays around the result. */
  depth: number;
  /** The type parameters that still reach the class. */
  open: string[];
  /** The parameter that is a string whatever `T` is. */
  fixed?: number;
}

const signature = (
  name: string,
  parameters: Signature["parameters"],
  result: Signature["result"],
  open: string[],
) => ({
  name,
  parameters,
  result,
  depth: 0,
  open,
});

const BUILT_INS: Record<string, [heading: string, Signature]> = {
  Predicate: ["<T>", signature("test", 1, "boolean", ["T"])],
  Consumer: ["<T>", signature("accept", 1, "void", ["T"])],
  Supplier: ["<R>", signature("get", 0, "R", ["R"])],
  Callable: ["<R>", signature("call", 0, "R", ["R"])],
  Function: ["<T, R>", signature("apply", 1, "R", ["T", "R"])],
  BiFunction: ["<T, T, R>", signature("apply", 2, "R", ["T", "R"])],
  Comparator: ["<T>", signature("compare", 2, "R", ["T"])],
  Runnable: ["", signature("run", 0, "void", [])],
  // With a fixed type argument.
  BiPredicate: ["<T, string>", { ...signature("test", 2, "boolean", ["T"]), fixed: 1 }],
  BiConsumer: ["<string, T>", { ...signature("accept", 2, "void", ["T"]), fixed: 0 }],
  "Function to": ["<T, boolean>", signature("apply", 1, "boolean", ["T"])],
  "Function of": ["<string, R>", signature("apply", 1, "R", ["R"])],
};

/** The name of a static that is no factory. */
type Owned = "from" | "of" | undefined;

const level = fc.record({
  change: fc.constantFrom("none", "none", "new method", "reopen"),
  parameters: fc.constantFrom<Signature["parameters"]>(0, 1, 2, "varargs"),
  result: fc.constantFrom<Signature["result"]>("R", "R", "boolean", "void"),
  generic: fc.constantFrom(["T", "R"], ["T", "R"], ["T"], ["R"], []),
  hasVariance: fc.boolean(),
  hasFallbacks: fc.boolean(),
  extras: fc.subarray(["default", "combinator", "static", "optional", "private"]),
  isInNewFile: fc.boolean(),
  owns: fc.constantFrom<Owned>(undefined, undefined, undefined, undefined, undefined, "from", "of"),
});

export const family = fc.record({
  parent: fc.oneof(
    fc.constant("none"),
    fc.constantFrom("only defaults", "a marker"),
    fc.constantFrom(...Object.keys(BUILT_INS)),
  ),
  firstName: fc.constantFrom("handle", "apply", "call"),
  plainParentOwns: fc.constantFrom<Owned>(undefined, "from", "of"),
  /** Whether the first interface is built, so that its children see only declarations. */
  isPublished: fc.boolean(),
  isBounded: fc.boolean(),
  hasImports: fc.boolean(),
  levels: fc.array(level, { minLength: 1, maxLength: 3 }),
});

type Family = typeof family extends fc.Arbitrary<infer T> ? T : never;

const CONCRETE: Record<string, string> = { T: "string", R: "number" };
const BOUNDS: Record<string, string> = { T: " extends { length: number }", R: " extends number | bigint" };

const typeOf = (name: string, open: string[]) => (open.includes(name) ? name : (CONCRETE[name] ?? name));
const inAngles = (texts: string[]) => (texts.length > 0 ? `<${texts.join(", ")}>` : "");
const namesOf = ({ parameters }: Signature) =>
  parameters === "varargs" ? ["...a"] : ["a", "b"].slice(0, parameters);
const parametersOf = (method: Signature, type = typeOf("T", method.open)) =>
  namesOf(method).map(
    (name, i) => `${name}: ${i === method.fixed ? "string" : type}${name === "...a" ? "[]" : ""}`,
  );
const headingOf = (method: Signature) =>
  `${method.name}(${parametersOf(method)}): ${typeOf(method.result, method.open)}${"[]".repeat(method.depth)}`;
const wrapped = (text: string, depth: number) => "[".repeat(depth) + text + "]".repeat(depth);
const openIn = ({ parameters, result }: Signature) => [
  ...(parameters === 0 ? [] : ["T"]),
  ...(result === "R" ? ["R"] : []),
];

const ownStatic = (name: Owned) =>
  name ? `static ${name}(text: string): number { return text.length; }` : "";

/**
 * The files of one family below `folder`, and the names of those that are to be built. Its `main.ts` exports `checks`, a
 * list of results and what each should be. Only one that `mayBeRefused` has a static in the way of a factory.
 */
export function filesOf(
  family: Family,
  folder: string,
): { files: Files; published: string[]; mayBeRefused: boolean } {
  const { parent, firstName, plainParentOwns, isPublished, isBounded, hasImports, levels } = family;
  const builtIn = parent.split(" ")[0];
  const owned = new Set<Owned>();
  let mayBeRefused = false;
  let published = 0;
  const isBuiltIn = parent in BUILT_INS;
  const importOf = (...names: string[]) =>
    hasImports ? `import { ${names.join(", ")} } from "java-function";\n` : "";
  const files = [importOf("FunctionalInterface", ...(isBuiltIn ? [builtIn] : []))];
  let main = "export const checks: [unknown, unknown][] = [];\n";
  let heritage = isBuiltIn ? builtIn + BUILT_INS[parent][0] : "";
  let method: Signature | undefined = BUILT_INS[parent]?.[1];
  let defaults: Signature[] = [];
  let hasDeclaration = false;
  if (parent === "only defaults" || parent === "a marker") {
    files.unshift(
      `export abstract class Ranked {${parent === "a marker" ? "" : " rank(): number { return 1; } "}${ownStatic(plainParentOwns)}}\n`,
    );
    owned.add(plainParentOwns);
    files[1] += 'import { Ranked } from "./0.js";\n';
    heritage = "Ranked";
  }

  for (const [i, level] of levels.entries()) {
    const name = `I${i}`;
    const members: string[] = level.owns ? [ownStatic(level.owns)] : [];
    mayBeRefused ||= level.owns !== undefined && !owned.has(level.owns) && i > 0;
    owned.add(level.owns);
    mayBeRefused ||= owned.has("from") && owned.has("of");
    const [from, of] = [owned.has("from") ? "of" : "from", owned.has("of") ? "from" : "of"];
    const old = method;
    const reopened = level.change === "reopen" ? defaults[0] : undefined;
    const isNew = old === undefined || level.change === "new method";
    method = isNew
      ? signature(
          i > 0 || old?.name === firstName ? `method${i}` : firstName,
          level.parameters,
          level.result,
          ["T", "R"],
        )
      : (reopened ?? old);
    const open: string[] = level.generic.filter(
      (type) => method!.open.includes(type) && openIn(method!).includes(type),
    );
    const narrowed = (method: Signature): Signature => ({
      ...method,
      open: method.open.filter((type) => open.includes(type)),
    });
    method = narrowed(method);
    defaults = isNew || reopened ? [] : defaults.map(narrowed);
    if (isNew || reopened) members.push(`abstract ${headingOf(method)};`);
    if (old && (isNew || reopened)) members.push(`${headingOf(narrowed(old))} { throw new Error(); }`);

    const self = name + inAngles(open);
    const call = `this.${method.name}(${namesOf(method)})`;
    const has = (extra: string) => (level.extras as string[]).includes(extra);
    if (has("default")) {
      defaults.push({ ...method, name: `listed${i}`, depth: method.depth + 1 });
      members.push(`${headingOf(defaults.at(-1)!)} { return [${call}]; }`);
    }
    if (has("combinator")) {
      const both = `(${namesOf(method)}) => (${call}, ${call.replace("this", `${name}.${from}(other)`)})`;
      members.push(`both${i}(other: LikeOf<${self}>): ${self} { return ${name}.${from}(${both}); }`);
    }
    if (has("static")) members.push(`static count${i}(): number { return ${i}; }`);
    if (has("optional")) members.push(`close${i}?(): void;`);
    if (has("private")) members.push(`protected helper${i}(): void {}`);

    const declared = open.map(
      (type) =>
        (level.hasVariance ? (type === "T" ? "in " : "out ") : "") +
        type +
        (isBounded ? BOUNDS[type] : "") +
        (level.hasFallbacks ? ` = ${CONCRETE[type]}` : ""),
    );
    if (i > 0 && (level.isInNewFile || (i === 1 && isPublished))) {
      files.push(`${importOf("FunctionalInterface")}import { I${i - 1} } from "./${files.length - 1}.js";\n`);
    }
    const clause = heritage && ` extends ${heritage.replace(/\b[TR]\b/g, (type) => typeOf(type, open))}`;
    files[files.length - 1] +=
      `@FunctionalInterface\nexport abstract class ${name}${inAngles(declared)}${clause} {\n${members.map((member) => `  ${member}\n`).join("")}}\n`;
    heritage = self;
    if (i === 0 && isPublished) published = files.length;

    // A child that adds nothing to a built-in is sound as it is. If it gets a declaration, that keeps the inherited type arguments.
    hasDeclaration ||= isNew || has("default") || has("combinator");
    const concrete = name + inAngles(open.map((type) => CONCRETE[type]));
    const answer = { R: "Number(7)", boolean: "true", void: "undefined" }[method.result];
    const lambda = `(${parametersOf(method, "string")}) => ${wrapped(answer, method.depth)}`;
    const args = namesOf(method).map(() => '"x"');
    const value = `made${i}`;
    const check = (actual: string, expected: string) => (main += `checks.push([${actual}, ${expected}]);\n`);
    main += `import { ${name} } from "./${files.length - 1}.js";\n`;
    main += `const ${value} = ${name}.${from}(${lambda});\n`;
    main += `export const typed${i}: ${concrete} = ${value};\n`;
    check(`${value} instanceof ${name} && ${value} instanceof I0`, "true");
    check(`${name}.${from}(${value}) === ${value}`, "true");
    check(`${value}.${method.name}(${args})`, wrapped(answer, method.depth));
    for (const { name, depth } of defaults) check(`${value}.${name}(${args})`, wrapped(answer, depth));
    if (has("combinator")) {
      for (const other of [value, lambda]) {
        check(`${value}.both${i}(${other}).${method.name}(${args})`, wrapped(answer, method.depth));
      }
    }
    if (parent === "only defaults") check(`${value}.rank()`, "1");
    if (hasDeclaration && open.length > 0) {
      main += `${name}.${from}${concrete.slice(name.length)}(${lambda});\n`;
    }
    main += `export const of${i}: ${concrete} = ${name}.${of}(${lambda});\n`;
    check(`of${i}.${method.name}(${args})`, wrapped(answer, method.depth));

    const [wrong, type] =
      method.parameters === 0
        ? method.result === "void"
          ? ["(extra: string) => {}", ""]
          : ['() => "text"', "R"]
        : [lambda.replace("string", "boolean"), "T"];
    const target = open.includes(type) ? `: ${concrete}` : "";
    main += `// @ts-expect-error\nexport const wrong${i}${target} = ${name}.${from}(${wrong});\n`;
  }
  const withLikeOf = (text: string) =>
    text.includes("LikeOf") ? `import type { LikeOf } from "java-function";\n${text}` : text;
  const named = files.map((text, i) => [`${folder}/${i}.ts`, withLikeOf(text)]);
  return {
    files: Object.fromEntries([...named, [`${folder}/main.ts`, main]]),
    published: named.slice(0, published).map(([name]) => name),
    mayBeRefused,
  };
}

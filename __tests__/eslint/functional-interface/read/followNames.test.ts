// How the rule finds a parent outside the linted file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, Project } from "../project.js";

const IMPORT = 'import { FunctionalInterface } from "java-function";\n';
const CLASS =
  "abstract class Codec<T> { abstract encode(value: T): string; twice(value: T) { return this.encode(value); } }";
const PARENT = `${IMPORT}@FunctionalInterface export ${CLASS}`;
const childOf = (head: string, name = "Codec") =>
  `${IMPORT}${head}\n@FunctionalInterface export abstract class Hex extends ${name}<number> {}`;
const DECLARATION = "declare static from: Redeclared<(lambda: LikeOf<Hex>) => Hex>;";

function fixedChild(child: string, others: Files) {
  const project = new Project({ "child.ts": child, ...others });
  expect(project.fix(["child.ts"])).toEqual([]);
  return project.files["child.ts"];
}

test.each([
  ["./codec", "codec.ts"],
  ["./codec.js", "codec.ts"],
  ["./codec.ts", "codec.ts"],
  ["./codec.js", "codec.tsx"],
  ["./codec.mjs", "codec.mts"],
  ["./codec.cjs", "codec.cts"],
  ["./text.codec", "text.codec.ts"],
  ["./codec", "codec/index.ts"],
  [".", "index.ts"],
])("%s is %s", (specifier, file) => {
  expect(fixedChild(childOf(`import { Codec } from "${specifier}";`), { [file]: PARENT })).toContain(
    DECLARATION,
  );
});

test.each([
  ["an alias", "{ Codec as Base }", "Base", PARENT],
  ["a namespace import", "* as codecs", "codecs.Codec", PARENT],
  ["a default export", "Codec", "Codec", `${IMPORT}@FunctionalInterface export default ${CLASS}`],
  [
    "a later default export",
    "Codec",
    "Codec",
    `${IMPORT}@FunctionalInterface ${CLASS} export default Codec;`,
  ],
  [
    "a list of exports",
    "{ Base }",
    "Base",
    `${IMPORT}@FunctionalInterface ${CLASS} export { Codec as Base };`,
  ],
  ["a constant", "{ Base }", "Base", `${PARENT} export const Base = Codec;`],
  ["the call form", "{ Codec }", "Codec", `${IMPORT}export ${CLASS} FunctionalInterface(Codec);`],
  [
    "a nested type",
    "{ Text }",
    "Text.Codec",
    `${IMPORT}export class Text {} export namespace Text { @FunctionalInterface export ${CLASS} }`,
  ],
  [
    "the call form, exported",
    "Codec",
    "Codec",
    `${IMPORT}${CLASS} export default FunctionalInterface(Codec);`,
  ],
  [
    "the call form with options",
    "{ Base }",
    "Base",
    `${IMPORT}${CLASS} export const Base = FunctionalInterface({})(Codec);`,
  ],
  [
    "a dotted namespace",
    "{ A }",
    "A.B.C.Codec",
    `${IMPORT}export namespace A.X {} export namespace A.B.C { @FunctionalInterface export ${CLASS} }`,
  ],
  [
    "a declared namespace",
    "{ A }",
    "A.B.Base",
    'import { Codec } from "./codec"; export declare namespace A { namespace B { abstract class Base<T> extends Codec<T> {} } }',
  ],
  [
    "an exported alias",
    "{ Base }",
    "Base",
    'import * as all from "./codec"; export import Base = all.Codec;',
  ],
  ["export =", "Codec", "Codec", `${IMPORT}@FunctionalInterface ${CLASS} export = Codec;`],
  ["satisfies", "{ Base }", "Base", `${PARENT} export const Base = Codec satisfies object;`],
  ["a re-export", "{ Codec }", "Codec", 'export { Codec } from "./codec";'],
  [
    "a barrel in a cycle",
    "{ Codec }",
    "Codec",
    'export * from "./other"; export * from "./child"; export * from "./codec";',
  ],
  ["a re-exported namespace", "{ all }", "all.Codec", 'export * as all from "./codec";'],
])("a parent through %s", (_, imported, name, other) => {
  const child = childOf(`import ${imported} from "./other";`, name);
  expect(fixedChild(child, { "other.ts": other, "codec.ts": PARENT })).toContain(DECLARATION);
});

test.each([
  [`namespace A.B { @FunctionalInterface export ${CLASS} }`, "A.B.Codec"],
  [`namespace N { @FunctionalInterface export ${CLASS} } import Base = N.Codec;`, "Base"],
  ['import all = require("./codec");', "all.Codec"],
  ['import Codec = require("./assigned");', "Codec"],
])("a parent after %s", (head, name) => {
  const assigned = `${IMPORT}@FunctionalInterface ${CLASS} export = Codec;`;
  expect(fixedChild(childOf(head, name), { "codec.ts": PARENT, "assigned.ts": assigned })).toContain(
    DECLARATION,
  );
});

test.each([".", "./", "../rules/"])(
  "%s is the folder, though a file of its name stands beside it",
  (specifier) => {
    const child = childOf(`import { Codec } from "${specifier}";`).replace(
      "{}",
      "{ abstract decode(): void; }",
    );
    const project = new Project({
      "rules/child.ts": child,
      "rules/index.ts": PARENT,
      "rules.ts": "export {};",
    });
    expect(project.fix(["rules/child.ts"])).toEqual([
      expect.stringContaining("2 abstract methods (encode, decode)"),
    ]);
  },
);

test.each([
  ["{ Predicate as Test }", "java-function", "Test"],
  ["* as java", "java-function", "java.UnaryOperator"],
  ["{ Gatherer }", "java-function", "Gatherer.Downstream"],
  ["{ Comparator }", "./java", "Comparator"],
])("a built-in, imported as %s from %s", (imported, module, name) => {
  const child = childOf(`import ${imported} from "${module}";`, name).replace("{}", "{ own() {} }");
  expect(fixedChild(child, { "java.ts": 'export * from "java-function";' })).toContain(
    '({ defaults: ["own"] })',
  );
});

test.each([
  ["is missing", "./missing", ""],
  ["is below a file", "./other.ts/deeper", ""],
  ["is in a package, with no type checker", "other", PARENT],
  ["does not parse", "./other", `${PARENT} }`],
  ["is not exported", "./other", 'export * from "./other"; export const other = 1;'],
  ["is its own re-export", "./other", 'export { Codec } from "./other";'],
  ["extends its child", "./other", 'import { Hex } from "./child"; export class Codec extends Hex {}'],
  ["can be reassigned", "./other", `${IMPORT}export let Codec = class {};`],
])("no report under a parent that %s", (_, specifier, other) => {
  const child = childOf(`import { Codec } from "${specifier}";`).replace(
    "{}",
    "{ abstract own(): void; more() {} }",
  );
  expect(fixedChild(child, { "other.ts": other })).toBe(child);
});

test("a parent is read again when its file has changed", () => {
  const project = new Project({
    "child.ts": childOf('import { Codec } from "./codec";'),
    "codec.ts": PARENT,
  });
  project.fix(["child.ts"]);
  project.files["codec.ts"] = PARENT.replace("twice", "abstract decode(): void; twice");
  project.fix([]);
  expect(project.fix(["child.ts"])).toEqual([expect.stringContaining("2 abstract methods (encode, decode)")]);
});

test("the type checker finds an alias, and a package's declarations", () => {
  const declarations = (type: string) => `import { Functional, type LikeOf } from "java-function";
    declare const Codec_base: ${type}<"encode", "twice" | "thrice">;
    export declare abstract class Codec<T> extends Codec_base {
      static from: <T>(lambda: LikeOf<Codec<T>>) => Codec<T>;
      abstract encode(value: T): string; twice(value: T): string; thrice(value: T): string; close?(): void;
    }`;
  const children = ["@app/codec", "codecs", "inline"].map((module, i) => [
    `${i}.ts`,
    childOf(`import { Codec } from "${module}";`),
  ]);
  const project = new Project(
    {
      ...Object.fromEntries(children),
      "tsconfig.json": JSON.stringify({
        compilerOptions: { paths: { "@app/*": ["./*"] }, types: [], lib: ["es5"] },
      }),
      "codec.ts": PARENT,
      "node_modules/codecs/index.d.ts": declarations("Functional"),
      "node_modules/inline/index.d.ts": declarations('import("java-function").Functional'),
    },
    (folder) => ({ parserOptions: { project: "tsconfig.json", tsconfigRootDir: folder } }),
  );
  expect(project.fix(children.map(([name]) => name))).toEqual([]);
  for (const [name] of children) {
    expect(readFileSync(join(project.folder, name), "utf8")).toContain(
      `@FunctionalInterface export abstract class Hex extends Codec<number> {\n  ${DECLARATION}`,
    );
  }
}, 60_000);

test("a later child of a fixed interface whose method is `apply` gets its own declaration of from", () => {
  const parent = `${IMPORT}abstract class Ranked {}
    @FunctionalInterface export abstract class Codec<T> extends Ranked { abstract apply(value: T): string; }`;
  const project = new Project({ "codec.ts": parent });
  project.fix();
  const child = childOf('import { Codec } from "./codec";').replace(
    "Interface export",
    'Interface({ method: "apply" }) export',
  );
  expect(fixedChild(child, project.files)).toContain(
    "declare static from: Redeclared<((lambda: Hex) => Hex) & (",
  );
});

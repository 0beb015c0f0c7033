import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "java-function";
import ts from "typescript";
import { outputOf, promisedOutput } from "./output.js";

const root = join(__dirname, "..");
const read = (page: string) => readFileSync(join(root, page), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(ts|typescript|js)\r?\n(.*?)^```/gms)].map(([, language, code], i) => ({
    name: `${page}.${i + 1}.${language === "js" ? "js" : "ts"}`,
    code,
  })),
);

const { options } = ts.parseJsonConfigFileContent(JSON.parse(read("tsconfig.json")), ts.sys, root);

test("every TypeScript block compiles", () => {
  const files = new Map(
    blocks
      .filter(({ name }) => name.endsWith(".ts"))
      .map(({ name, code }) => [ts.sys.resolvePath(join(root, name)), code]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(ts.sys.resolvePath(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(files.size).toBeGreaterThan(0);
  expect(ts.formatDiagnostics(errors, host)).toBe("");
}, 60_000);

test.each(blocks)("$name prints what it says", async ({ code }) => {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { target: options.target, module: ts.ModuleKind.CommonJS },
  });
  // eslint-disable-next-line no-new-func -- the block must run in this realm, whose Map and Set the library knows
  const run = new Function("require", "exports", outputText);
  expect(await outputOf(() => run(() => library, {}))).toEqual(promisedOutput(code));
});

test("the table of interfaces has every one, with its method, arity, defaults and statics", () => {
  const rows = [
    ...read("docs/interfaces.md").matchAll(
      /^\| `(\w+).*?` +\| `(\w+)` +\| `\((.*?)\) =>.*?\|(.*)\|(.*)\|$/gm,
    ),
  ];
  const exported = Object.entries(library).filter(([, value]) => library.isFunctionalInterface(value));
  expect(rows.map(([, name]) => name).sort()).toEqual(exported.map(([name]) => name).sort());

  const words = (cell: string) => (cell.match(/\w+/g) ?? []).sort();
  for (const [, name, method, parameters, defaults, statics] of rows.filter(
    ([, name]) => name !== "Comparator",
  )) {
    const type = Reflect.get(library, name);
    const instance = type.from(() => {});
    const members = ["and", "andThen", "compose", "negate", "or"].filter((member) => member in instance);
    const own = Object.getOwnPropertyNames(type).filter(
      (key) => typeof type[key] === "function" && type[key] !== type.from,
    );
    expect([name, method, parameters.split(":").length - 1, words(defaults), words(statics)]).toEqual([
      name,
      library.functionalMethodOf(type),
      instance.toFunction().length,
      members,
      own.sort(),
    ]);
  }
});

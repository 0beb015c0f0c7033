import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "java-function";
import { errorsIn, loadInNewRealm, outputInNewRealm } from "./compile.js";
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

const { programOf, rowsOf, sampleDataOf } = jest.requireActual("./package/support/tables.cjs");
const rows: { line: string; gives: string }[] = pages.flatMap((page) => rowsOf(read(page)));
const tables = {
  name: "docs/tables.ts",
  code: programOf(rows, sampleDataOf(read("docs/look-up.md")), Object.keys(library)),
};

test("every TypeScript block compiles, and every line in the tables", () => {
  expect([blocks.length > 20, rows.length > 50]).toEqual([true, true]);
  expect(errorsIn([...blocks, tables].filter(({ name }) => name.endsWith(".ts")))).toEqual([]);
}, 60_000);

test.each(blocks)("$name prints what it says", async ({ code }) => {
  expect(await outputInNewRealm(code)).toEqual(promisedOutput(code));
});

describe("in the tables", () => {
  let runs: (() => Promise<void>)[];
  beforeAll(() => {
    runs = loadInNewRealm(tables.code).rows as typeof runs;
  }, 60_000);

  test.each(rows.map((row, i) => ({ ...row, i })))("$line gives $gives", async ({ gives, i }) => {
    expect(await outputOf(runs[i])).toEqual([gives]);
  });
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

test("a composed UnaryOperator fits that type, and is only a Function", () => {
  const op = library.UnaryOperator.from((text: string) => `${text}!`);
  const composed: library.UnaryOperator<string>[] = [op.compose(op), op.andThen(op)];
  expect(composed.filter((twice) => twice instanceof library.UnaryOperator)).toEqual([]);
  expect(library.UnaryOperator.from(composed[0])).toBeInstanceOf(library.UnaryOperator);
});

test("every link between the pages leads to a heading", () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/(?:\]\(|\]: )([\w./-]*)#([\w-]+)/g)]
      .filter(([, target, anchor]) => !anchorsOf(target ? join(page, "..", target) : page).includes(anchor))
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("each error that the manual shows in a comment is the compiler's", () => {
  const refused = blocks.filter(({ code }) => code.includes("@ts-expect-error"));
  const errors = errorsIn(
    refused.map(({ name, code }) => ({ name, code: code.replace(/\/\/ @ts-expect-error.*/g, "") })),
  );
  const texts = refused.map(({ code }) => /@ts-expect-error: ([^.…]*)/.exec(code)![1]);
  expect(
    texts.filter((text) => !errors.some((error) => error.replace(/'typeof \w+' ?/g, "").includes(text))),
  ).toEqual([]);
}, 60_000);

import { existsSync, readdirSync, readFileSync } from "node:fs";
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

describe("the compiler", () => {
  // A copy of each block that shows an error, without the comment that hides the error.
  const withErrors = blocks.filter(({ code }) => code.includes("@ts-expect-error"));
  const uncovered = withErrors.map(({ name, code }) => ({
    name: `uncovered/${name}`,
    code: code.replace(/\/\/ @ts-expect-error.*/g, ""),
  }));
  const isUncovered = (error: string) => /^uncovered\//m.test(error);

  let errors: string[];
  beforeAll(() => {
    const sources = [...blocks, tables, ...uncovered].filter(({ name }) => name.endsWith(".ts"));
    errors = errorsIn(sources, { types: ["node"] });
  }, 60_000);

  test("accepts every TypeScript block, and every line in the tables", () => {
    expect([blocks.length > 20, rows.length > 300]).toEqual([true, true]);
    expect(errors.filter((error) => !isUncovered(error))).toEqual([]);
  });

  test("reports each error that the manual shows in a comment", () => {
    const reported = errors.filter(isUncovered).map((error) => error.replace(/'typeof \w+' ?/g, ""));
    const shown = withErrors.map(({ code }) => /@ts-expect-error: ([^.…]*)/.exec(code)![1]);
    expect(shown).not.toEqual([]);
    expect(shown.filter((text) => !reported.some((error) => error.includes(text)))).toEqual([]);
  });
});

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

describe("links", () => {
  const withoutBlocks = (text: string) => text.replace(/^ *```.*?^ *```/gms, "");
  const anchorsOf = (page: string) =>
    [...withoutBlocks(read(page)).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  function leadsSomewhere(page: string, link: string) {
    if (/^\w+:/.test(link)) return true; // another site
    const [file, anchor] = link.split("#");
    const target = file ? join(page, "..", file) : page;
    return existsSync(join(root, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
  }

  /** The links in `text` to a missing file or heading, and the labels that `text` uses but does not define. */
  function brokenLinksIn(page: string, text: string) {
    const prose = withoutBlocks(text).replace(/(`+).*?\1/g, "code");
    const found = (pattern: RegExp) => [...prose.matchAll(pattern)].map(([, part]) => part);
    const defined = found(/^\[(.+?)\]: /gm);
    return [
      ...found(/(?:\]\(|^\[.+?\]: )([^\s)]+)/gm).filter((link) => !leadsSomewhere(page, link)),
      ...found(/\]\[(.+?)\]/g).filter((label) => !defined.includes(label)),
    ];
  }

  test.each(pages)("each one in %s leads to a file or a heading", (page) => {
    expect(brokenLinksIn(page, read(page))).toEqual([]);
  });

  test("a missing file, heading or label is reported", () => {
    const text =
      "[a](gone.md) [b](#gone) [c](../README.md) [d][known] [e][unknown] `f[0](x)`\n[known]: lost.md";
    expect(brokenLinksIn("docs/look-up.md", text)).toEqual(["gone.md", "#gone", "lost.md", "unknown"]);
  });
});

// What the API pages show. examples.test.ts runs the examples.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "java-function";
import ts from "typescript";
import { inferredTypeOf } from "../../scripts/reference/declared.js";
import { docsOf } from "../../scripts/reference/examples.js";
import { javaDeclarations, leftOut, leftOutPage, omissionOf } from "../../scripts/reference/java.js";
import { lineOf, types } from "../../scripts/reference/shown.js";
import { compiled, errorsIn } from "../compile.js";
import { decoratorWrapperOf, wrapperOf, wrappersOf } from "./wrappers.js";

const typeOnly = types.flatMap(({ path, kind, like }) => [
  ...(kind === "type" || kind === "interface" ? [path] : []),
  ...(like ? [like.name.replace(/<.*/, "")] : []),
]);
const names = [
  ...Object.keys(library),
  ...typeOnly.filter((name) => !name.includes(".")).map((name) => `type ${name}`),
];
const IMPORTS = `import { ${names} } from "java-function";\n`;

const overloads = types.flatMap((type) =>
  type.members.flatMap((member) => member.overloads.map((overload) => ({ type, member, overload }))),
);
const find = (path: string, name: string) =>
  overloads.find(({ type, member }) => type.path === path && member.name === name)!;

test("the compiler takes every shown signature for the real one, and refuses a false one", () => {
  const { type, member, overload } = find("Predicate", "from");
  const grouping = find("Collectors", "groupingBy");
  const { overload: decorator } = find("FunctionalInterface", "FunctionalInterface");
  const lies = [
    wrapperOf(type, member, { ...overload, parameters: [{ name: "n", type: "number" }], result: "Date" }),
    wrapperOf(type, member, { ...overload, result: "Predicate<unknown>" }),
    wrapperOf(grouping.type, grouping.member, {
      ...grouping.overload,
      result: "Collector<T, unknown, Map<K, Set<T>>>",
    }),
    decoratorWrapperOf({ ...decorator, result: "Date" }),
  ];
  const wrappers = types.flatMap(wrappersOf);
  expect(wrappers.length).toBeGreaterThan(700);
  const errors = errorsIn([
    { name: "docs/signatures.ts", code: IMPORTS + [...wrappers, ...lies].join("\n") },
  ]);
  expect(errors.filter((error) => !lies.some((lie) => error.startsWith(lie)))).toEqual([]);
  expect(lies.filter((lie) => !errors.some((error) => error.startsWith(lie)))).toEqual([]);
}, 120_000);

test("each of Java's methods is shown once, or is left out", () => {
  const shown = overloads.flatMap(({ overload }) => overload.java);
  const ported = javaDeclarations.filter((java) => java.member !== undefined && !omissionOf(java));
  expect([ported.filter((java) => !shown.includes(java)), shown.length]).toEqual([[], ported.length]);
});

test("each left-out method has one row, and each note on that page belongs to a row", () => {
  const names = leftOut.map(({ type, method }) => `${type}.${method}`);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
  const noted = [...leftOutPage.matchAll(/^- (`.*?`): /gm)].flatMap(([, list]) =>
    list.replaceAll("`", "").split(", "),
  );
  expect(leftOut.flatMap(({ notes }, i) => notes.map(() => names[i])).sort()).toEqual(noted.sort());
});

test("a signature names only what a user can import, and has a comment", () => {
  const globals =
    "Date Error InstanceType Iterable IterableIterator Map NonNullable Readonly ReadonlyMap ReadonlySet Set Symbol";
  const known = new Set([...names.map((name) => name.replace("type ", "")), ...globals.split(" ")]);
  const lines = overloads.map(({ type, member, overload }) => lineOf(type, member, overload));
  const helpers = lines
    .flatMap((line) => line.match(/(?<![\w.])[A-Z][a-z]\w*/g) ?? [])
    .filter((name) => !known.has(name));
  expect([helpers, lines.filter((line) => /this:|never\b(?!\) =>|>)/.test(line))]).toEqual([[], []]);
  expect(lines).toContain("static from<T>(lambda: PredicateLike<T>): Predicate<T>");

  const mute = overloads
    .filter(({ overload }) => overload.doc.text === "")
    .map(({ type, member }) => `${type.path}.${member.name}`);
  const muteTypes = types
    .filter(({ kind, doc }) => kind !== "function" && doc.text === "")
    .map(({ path }) => path);
  expect([...mute, ...muteTypes]).toEqual([]);
});

const docs = types.flatMap(({ doc, members }) => [doc, ...members.flatMap(docsOf)]);
const examples = [...new Set(docs.flatMap((doc) => doc.examples))];

const { programOf } = jest.requireActual("../package/support/examples.cjs");

test("every example in the source is on a page, and has one to four lines", () => {
  const source = join(__dirname, "../../src");
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  const written = files.flatMap((file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/@example\s+(?:\* )?(.*)/g)].map(
      (match) => match[1],
    ),
  );
  expect(written.filter((start) => !examples.some((example) => example.startsWith(start)))).toEqual([]);
  expect(examples.filter((example) => example.split("\n").length > 4)).toEqual([]);
}, 120_000);

/** Each `Class.member` that `node` uses, by the type that the compiler has for what stands before the dot. */
function membersUsedIn(node: ts.Node, checker: ts.TypeChecker): string[] {
  const nameOf = (it: ts.Node) => {
    const { symbol } = checker.getTypeAtLocation(it);
    return symbol?.name.replace(/^".*\/(\w+)"$/, "$1");
  };
  const own: string[] = [];
  if (ts.isPropertyAccessExpression(node)) own.push(`${nameOf(node.expression)}.${node.name.text}`);
  if (ts.isNewExpression(node)) own.push(`${nameOf(node)}.constructor`);
  if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) {
    own.push(`${nameOf(node.expression)}.[Symbol.iterator]`);
  }
  if (ts.isBindingElement(node)) own.push(`${nameOf(node.parent)}.${node.name.getText()}`);
  return [...own, ...node.getChildren().flatMap((child) => membersUsedIn(child, checker))];
}

test("a member shows only examples that use it on its own class, and otherwise links to one that has an example", () => {
  const shown = types
    .filter(({ kind }) => kind !== "function")
    .flatMap(({ path, members }) =>
      members.flatMap((member) =>
        [member, ...member.overloads]
          .flatMap(({ doc }) => doc.examples)
          .map((example) => ({ name: `${path}.${member.name}`, example })),
      ),
    );
  const { program, files } = compiled([
    { name: "docs/examples.ts", code: IMPORTS + shown.map(({ example }) => programOf(example)).join("\n") },
  ]);
  const used = files[0].statements.slice(1).map((block) => membersUsedIn(block, program.getTypeChecker()));
  const withoutOuter = (name: string) =>
    name
      .split(".")
      .slice(name.includes("[") ? -3 : -2)
      .join(".");
  expect(shown.filter(({ name }, i) => !used[i].includes(withoutOuter(name)))).toEqual([]);

  const links = types.flatMap(({ members }) => members.flatMap(({ exampleAt }) => exampleAt ?? []));
  expect(links.filter((link) => !shown.some(({ name }) => name === link))).toEqual([]);
  expect(find("IntStream", "dropWhile").member.exampleAt).toBe("Stream.dropWhile");
}, 120_000);

test.each([
  ["Collectors", "joining", /^Joins the elements into one string\. A null/],
  ["Optional", "orElseThrow", /throws NoSuchElementException\.$/],
  ["Objects", "toString", /^Returns `value` as text\. Arrays/],
  ["Objects", "requireNonNull", /throws NullPointerException\.$/],
])("the comment on the shortest %s.%s speaks of no parameter of a longer one", (path, name, comment) => {
  expect(find(path, name).overload.doc.text).toMatch(comment);
});

test("what has no type written shows the compiler's", () => {
  const { program, files } = compiled([
    { name: "docs/bare.ts", code: "export class Bare { static readonly SIZE = 32; parse(radix = 10) {} }" },
  ]);
  const [size, parse] = (files[0].statements[0] as ts.ClassDeclaration).members;
  const nodes = [size, (parse as ts.MethodDeclaration).parameters[0].name];
  expect(nodes.map((node) => inferredTypeOf(node, program.getTypeChecker()))).toEqual(["32", "number"]);
});

// Pairs each kind of parent with each kind of child, and uses the compiler to judge the rule's reports on `from`.
import { PARSERS } from "../parsers.js";
import { Project } from "./project.js";

const HEAD = `import { Functional, FunctionalInterface, type LambdaOf, type LikeOf, type Redeclared } from "java-function";
  type Json = any; type Id = string; type Work = (text: string) => unknown; type Same<T> = T;
  interface Person { id: number } interface Labelled { name: string } class Empty {} enum Color { RED }\n`;

const SIGNATURE = "<T>(lambda: LikeOf<Parent<T>>) => Parent<T>";
const DECLARATIONS = [
  SIGNATURE,
  `Redeclared<${SIGNATURE}>`,
  `Functional<string>["from"] & (${SIGNATURE})`,
  `{ ${SIGNATURE.replace(" =>", ":")}; (count: number): number }`,
  "<T>(lambda: LambdaOf<Parent<T>>) => Parent<T>",
  "(lambda: LikeOf<Parent<string>>) => Parent<string>",
  "(text: string) => unknown",
];
const METHODS = ["run(value: T): string | null", "run(value: string): T", "run(value: string): string"];

const parentOf = (decorator: string, members: string) =>
  `${decorator} abstract class Parent<T> extends Functional("run") { ${members} }\n`;
const DECLARING = METHODS.flatMap((method, i) =>
  (i === 0 ? DECLARATIONS : [SIGNATURE]).map((type) =>
    parentOf("", `declare static from: ${type}; abstract ${method};`),
  ),
);
/** These compile as they are. The private member makes the fix add a declaration. */
const PENDING = METHODS.map((method) =>
  parentOf("@FunctionalInterface", `abstract ${method}; private own() {}`),
);

const HEADINGS = [
  "Child<T> extends Parent<T>",
  "Child<U> extends Parent<U>",
  "Child<T, U> extends Parent<T>",
  "Child<T extends string> extends Parent<T>",
  "Child<T> extends Parent<Same<T>>",
  "Child<T> extends Parent<T[]>",
  ...["string", "Person", "any", "Json", "never", "unknown"].map((type) => `Child extends Parent<${type}>`),
];
const declaring = (heading: string, members = "", lambda = "LikeOf<SELF>", options = "") => {
  const parameters = /^Child(<.*?>)?/.exec(heading)![1] ?? "";
  const self = `Child${parameters.replace(" extends string", "")}`;
  const type = `${parameters}(lambda: ${lambda.replace("SELF", self)}) => ${self}`;
  return `${options} abstract class ${heading} { declare static from: ${type}; ${members} }`;
};
const DECLARED = [
  ...HEADINGS.map((heading) => declaring(heading)),
  ...[HEADINGS[0], "Child extends Parent<string>"].flatMap((heading) => [
    ...[...METHODS, "run(value: T): string", "run(value: T): null | Id", "run(value: any): any"].map(
      (method) =>
        declaring(heading, `abstract ${heading.includes("<T>") ? method : method.replace("T", "string")};`),
    ),
    ...["LambdaOf<SELF>", "Work", "any", "object"].map((lambda) => declaring(heading, "", lambda)),
    ...["LikeOf<SELF>", 'LikeOf<Pick<SELF, "next">>'].map((lambda) =>
      declaring(heading, "abstract next(): void; run(_: unknown): never { throw 0; }", lambda),
    ),
    `abstract class ${heading.replace("Child", "Middle")} {}\n${declaring(heading.replace(/Parent(<string>)?/, "Middle"))}`,
  ]),
];

const STATICS = [
  ...[
    "string",
    "Id",
    "Color",
    "Person",
    "Labelled",
    "Empty",
    "object",
    "Function",
    "Json",
    "Work",
    "string | Work",
  ]
    .concat("readonly string[]", "{ id?: number }", "Parameters<typeof Parent.from>[0]")
    .map((type) => `static from(value: ${type}): any {}`),
  "static from<F extends LikeOf<Parent<any>>>(f: F): any {}",
  "static from(...names: string[]): any {}",
  "static from(...all: unknown[]): any {}",
  "static from(): any; static from(text: string): any; static from(text?: string): any {}",
  "static from = 0;",
  "static from: any = 0;",
  "static from = (text: string): any => text;",
  "static from = (lambda: unknown): any => lambda;",
].map((member) => `@FunctionalInterface abstract class Child extends Parent<string> { ${member} }`);

const pairs = (parents: string[], children: string[]) =>
  Object.fromEntries(
    parents.flatMap((parent, i) => children.map((child, j) => [`${i}-${j}.ts`, HEAD + parent + child])),
  );
const refusedIn = (project: Project) => new Set(project.compile({ noUnusedLocals: false }).refused);

test("every static or declaration that the rule calls incompatible is a compile error", () => {
  const files = pairs(DECLARING, [...DECLARED, ...STATICS]);
  const refused = refusedIn(new Project(files));
  for (const [, languageOptions] of PARSERS) {
    const reports = new Project(files, () => languageOptions).reports();
    const reported = Object.keys(files).filter((_, i) =>
      reports[i].some(({ messageId }) => messageId === "narrowed" || messageId === "clashing"),
    );
    expect(reported.length).toBeGreaterThan(80);
    expect(reported.filter((name) => !refused.has(name)).map((name) => files[name])).toEqual([]);
  }
}, 600_000);

test("a child's declaration that compiled still does after the fix gives its parent one", () => {
  const project = new Project(pairs(PENDING, DECLARED));
  const before = refusedIn(project);
  const compiled = Object.keys(project.files).filter((name) => !before.has(name));
  project.fixAndAccept();
  const after = refusedIn(project);
  const changed = compiled.filter((name) => project.files[name].includes('Functional<string>["from"]'));
  expect(changed.length).toBeGreaterThan(20);
  expect(changed.filter((name) => after.has(name)).map((name) => project.files[name])).toEqual([]);
}, 600_000);

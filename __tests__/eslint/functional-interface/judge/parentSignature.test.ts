// A child's `from`, under a parent that declares one. ../statics.check.ts tries many more pairs.
import { PARSERS } from "../../parsers.js";
import { Project } from "../project.js";

const IMPORT =
  'import { Functional, FunctionalInterface, type LikeOf, type Redeclared } from "java-function";\n';
const PARSER = `${IMPORT}abstract class Parser extends Functional("parse") {
  declare static from: (lambda: LikeOf<Parser>) => Parser; abstract parse(text: string): number | null; }\n`;
const RULE = `${IMPORT}abstract class Rule<T> extends Functional("holds") {
  declare static from: <T>(lambda: LikeOf<Rule<T>>) => Rule<T>; abstract holds(value: T): boolean; }\n`;

const FROM = "declare static from: (lambda: LikeOf<Child>) => Child;";
const underParser = (members: string) =>
  `${PARSER}@FunctionalInterface abstract class Child extends Parser { ${members} }`;
const underRule = (argument: string, members = FROM) =>
  `${RULE}abstract class Child extends Rule<${argument}> { ${members} }`;

const COMPILING = {
  "classes that do not use the library": `export class Shape { declare static from: (json: string) => Shape; }
    export class Box<T> extends Shape { declare static from: <T>(json: string) => Box<T>; }`,
  "unrelated classes whose from takes a lambda": `export abstract class Lazy { declare static from: (get: () => 1) => Lazy; }
    export abstract class Child extends Lazy { declare static from: (get: () => 1) => Child; abstract own(): void; }`,
  "a parent whose declaration takes no lambda": `${IMPORT}class Shape { declare static from: (json: string) => unknown; }
    @FunctionalInterface({ method: "area" }) abstract class Child extends Shape {
      declare static of: (lambda: LikeOf<Child>) => Child; abstract area(): number; static from(json: string) {} }`,
  "the abstract method declared again": underParser(`${FROM} abstract parse(line: string): number | null;`),
  "the same result, written differently": underParser(`${FROM} abstract parse(text: string): null | number;`),
  "a renamed type parameter": `${RULE}abstract class Child<U> extends Rule<U> {
    declare static from: <U>(lambda: LikeOf<Child<U>>) => Child<U>; }`,
  "any as the type argument, behind an alias": `${underRule("Json")} type Json = any;`,
  "an override that accepts anything": underRule("string", `${FROM} abstract holds(value: any): boolean;`),
  "a generic static": underParser("static from<F extends LikeOf<Parser>>(f: F) { return super.from(f); }"),
  "a static with a computed type": underParser(
    "static from(f: Parameters<typeof Parser.from>[0]) { return super.from(f); }",
  ),
  "a static that takes object": underParser("static from(f: object): any {}"),
  "a static whose parameter has no required member": `${underParser("static from(f: Empty): any {}")} class Empty { static id = 0; }`,
  "an overload with no parameter": underParser(
    "static from(): any; static from(n: number): any; static from(n?: number): any {}",
  ),
  "a field that takes a lambda": underParser("static from = (f: LikeOf<Parser>) => Parser.from(f);"),
  "a field that holds another factory": underParser("static from = Parser.from;"),
  "a field of type any": underParser("static from: any = 0;"),
  "a getter": underParser("static get from() { return Parser.from; }"),
};

const NARROWED = {
  "a fixed type argument": underRule("string"),
  "a class as the type argument": `class Person { id = 0; }\n${underRule("Person")}`,
  "a type argument that a class in between fixes": `${RULE}abstract class Named extends Rule<string> {}
    abstract class Child extends Named { ${FROM} }`,
  "a parent that is itself redeclared": underRule("string").replace(
    /from: (<T>.*?);/,
    "from: Redeclared<$1>;",
  ),
  "a narrower result": underParser(`${FROM} abstract parse(text: string): number;`),
  "a function type as the parameter": underParser(
    "declare static from: (lambda: (text: string) => number) => Child;",
  ),
  "another abstract method": `${PARSER}abstract class Child extends Parser {
    declare static from: (lambda: LikeOf<Pick<Child, "next">>) => Child; abstract next(): void; parse() { return 0; } }`,
};

const CLASHING = {
  "a primitive": underParser("static from(count: number): any {}"),
  "a rest parameter": underParser("static from(...names: string[]): any {}"),
  "a union": underParser("static from(names: string | readonly string[]): any {}"),
  "an object with a required member": underParser("static from(json: { id: number }): any {}"),
  "a field that takes a primitive": underParser("static from = (count: number): any => count;"),
  "a field that is not a function": underParser("static from = 0;"),
};

const cases = [
  ...Object.entries(COMPILING).map(([title, code]) => ({ title, code, reports: [] })),
  ...Object.entries(NARROWED).map(([title, code]) => ({ title, code, reports: ["narrowed"] })),
  ...Object.entries(CLASHING).map(([title, code]) => ({ title, code, reports: ["clashing"] })),
];

describe.each(PARSERS)("under the parser of %s", (_, languageOptions) => {
  test.each(cases)("$title: $reports", ({ code, reports }) => {
    const [messages] = new Project({ "file.ts": code }, () => languageOptions).reports();
    expect(messages.map(({ messageId }) => messageId)).toEqual(reports);
  });
});

const UNDECLARED_RULE = `${IMPORT}@FunctionalInterface
  export abstract class Rule<T> extends Functional("holds", { defaults: ["fails"] }) {
    abstract holds(value: T): boolean;
    fails(value: T): boolean { return !this.holds(value); }
  }\n`;
const childOf = (decorator: string, argument: string) => `
  ${decorator} export abstract class Child extends Rule<${argument}> { ${FROM} }
  export const child: Child = Child.from((value) => value.length > 0);`;

test("the compiler agrees with each report above, and accepts what the fix writes", () => {
  const written = Object.fromEntries(cases.map(({ code }, i) => [`${i}.ts`, code]));
  // The rule cannot judge `Capitalize<string>`, and so wraps it to be safe when it gives Rule a declaration.
  const toFix = {
    ...Object.fromEntries(Object.values(NARROWED).map((code, i) => [`narrowed${i}.ts`, code])),
    "together.ts": UNDECLARED_RULE + childOf("@FunctionalInterface", "string"),
    "doubtful.ts": UNDECLARED_RULE.replace(", type Redeclared", "") + childOf("", "Capitalize<string>"),
    "child.ts": `${IMPORT}import { Rule } from "./parent.js";${childOf("", "string")}`,
    "doubtfulChild.ts": `${IMPORT}import { Rule } from "./parent.js";${childOf("", "Capitalize<string>")}`,
  };
  const sameLambdas = `${IMPORT}import { Rule } from "./parent.js";
    export abstract class Child<T> extends Rule<T> {
      declare static from: <T>(lambda: LikeOf<Child<T>>) => Child<T>; abstract holds(item: T): boolean; }`;
  const project = new Project({ ...written, ...toFix, "same.ts": sameLambdas, "parent.ts": UNDECLARED_RULE });

  expect(project.fix([...Object.keys(toFix), "same.ts", "parent.ts"])).toEqual([]);
  expect(Object.keys(toFix).filter((name) => !project.files[name].includes("from: Redeclared<("))).toEqual(
    [],
  );
  expect(project.files["same.ts"]).toBe(sameLambdas);
  expect([...new Set(project.compile({ noUnusedLocals: false }).refused)]).toEqual(
    cases.flatMap(({ reports }, i) => (reports.length > 0 ? `${i}.ts` : [])),
  );
}, 60_000);

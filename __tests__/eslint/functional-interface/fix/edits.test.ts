// What the fix makes of whole files, and what it leaves as it was.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Project } from "../project.js";

function fixed(text: string) {
  const project = new Project({ "file.ts": text });
  expect(project.fix()).toEqual([]);
  return project.files["file.ts"];
}

const IMPORT = 'import { Functional, FunctionalInterface } from "java-function";\n';
const JAVA = "@FunctionalInterface\nexport abstract class Door { abstract open(): void; }\n";
const FIXED = JAVA.replace("Door", 'Door extends Functional("open")');

test.each([
  ["a licence", "/*\n * Copyright 2026. All rights reserved.\n */\n", ""],
  ["a licence of line comments", "// SPDX-License-Identifier: MIT\n// More about it.\n", "/** A door. */\n"],
  ["a doc comment that is a licence", "/** @license MIT */\n", ""],
  ["any comment that stands apart", "/** About this file. */\n\n", "// About the door.\n// More.\n"],
  ["Jest's pragma", "/** @jest-environment jsdom */\n", ""],
  ["a shebang", "#!/usr/bin/env node\n", ""],
  ["a reference", '/// <reference lib="dom" />\n', ""],
  ["switches for the file", "// @ts-nocheck\n/* eslint-disable no-console */\n", ""],
  ["a directive", '"use client"; // why\n', ""],
  ["an import", 'import "reflect-metadata"; // first\n', "\n"],
  ["@ts-expect-error", "// Copyright 2026\n", "// @ts-expect-error\nconst n: number = true;\n"],
  ["@ts-ignore that stands apart", "", "// @ts-ignore\n\nconst n: number = true;\n"],
  ["eslint-disable-next-line", "", "// eslint-disable-next-line no-var\n/** A count. */\nvar n;\n"],
])("the import goes where it disturbs no comment: %s", (_, above, below) => {
  expect(fixed(above + below + JAVA)).toBe(above + IMPORT + below + FIXED);
});

test("a list of imports keeps its lines and its comments", () => {
  const listOf = (...lines: string[]) =>
    `import {\n${lines.map((line) => `    ${line}\n`).join("")}} from "java-function";\n`;
  expect(fixed(listOf("Consumer,", "FunctionalInterface,") + JAVA)).toBe(
    listOf("Consumer,", "Functional,", "FunctionalInterface,") + FIXED,
  );
  const commented = listOf("FunctionalInterface, // as in Java");
  expect(fixed(commented + JAVA)).toBe(`${commented}import { Functional } from "java-function";\n${FIXED}`);
  const types = 'import type { LikeOf as Like } from "java-function";\n';
  expect(fixed(types + JAVA.replace("Door", "Door<T>"))).toContain(
    `${types}${IMPORT}@FunctionalInterface\nexport abstract class Door<T> extends Functional("open") { declare static from: <T>(lambda: Like<Door<T>>)`,
  );
});

test("CRLF, tabs and single quotes are written as the file has them", () => {
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  expect(
    fixed(
      crlf(`import { Key } from './key';

@FunctionalInterface
abstract class Door<T> { // a door
	/** Made with no key. */
	constructor() {
		Key.count++;
	}
	abstract open(key: T): void;
	shut() {}
}
@FunctionalInterface
abstract class Gate extends Door<Key> {}
`),
    ),
  ).toBe(
    crlf(`import { Key } from './key';
import { Functional, FunctionalInterface, type LikeOf, type Redeclared } from 'java-function';

@FunctionalInterface
abstract class Door<T> extends Functional('open', { defaults: ['shut'] }) { // a door
	declare static from: <T>(lambda: LikeOf<Door<T>>) => Door<T>;

	/** Made with no key. */
	constructor() {
		super();
		Key.count++;
	}
	abstract open(key: T): void;
	shut() {}
}
@FunctionalInterface
abstract class Gate extends Door<Key> {
	declare static from: Redeclared<(lambda: LikeOf<Gate>) => Gate>;
}
`),
  );
});

test("what the fix makes infers from an arrow, and runs", () => {
  const project = new Project({
    "main.ts": `import { FunctionalInterface, Predicate, Supplier } from "java-function";
      @FunctionalInterface abstract class Pool<T> {
        abstract next(): T;
        take(count: number): T[] { return Array.from({ length: count }, () => this.next()); }
        close?(): void;
        toString(): string { return "a pool"; }
      }
      @FunctionalInterface abstract class Screen<T> extends Predicate<T> {
        rejects(value: T): boolean { return !this.test(value); }
      }
      @FunctionalInterface abstract class Loader<K> extends Supplier<K> {
        abstract load(attempt: number): K;
        get(): K { return this.load(1); }
      }
      @FunctionalInterface abstract class Counter extends Pool<number> {}
      abstract class Task { abstract run(): number; twice() { return 2 * this.run(); } }
      FunctionalInterface(Task);
      abstract class Chore extends Task { thrice() { return 3 * this.run(); } }
      FunctionalInterface(Chore);

      const taken = Pool.from(() => 1).take(2);
      const counters = [() => 4].map(Counter.from);
      export const results: [number[], boolean, string, string, number, number] = [
        taken,
        Screen.from((text: string) => text === "").rejects("a"),
        Loader.from((attempt) => attempt.toFixed(1)).get(),
        Loader.of((attempt) => attempt.toFixed(2)).toFunction()(),
        counters[0].next(),
        Chore.from(() => 2).thrice(),
      ];`,
  });
  expect(project.fix()).toEqual([]);
  const { errors, require } = project.compile({ noImplicitOverride: true });
  expect(errors).toEqual([]);
  expect(require("main.ts").results).toEqual([[1, 1], true, "1.0", "1.00", 4, 6]);
}, 60_000);

test("a child of a built-in with a fixed type argument infers from an arrow, and its other calls stay", () => {
  const project = new Project({
    "main.ts": `import { BiPredicate, FunctionalInterface } from "java-function";
      @FunctionalInterface abstract class Rule<T> extends BiPredicate<T, number> {}
      abstract class Named extends Rule<string> { label = "named"; }
      export const results = [
        Rule.from((s: string) => s > "").negate().test("a", 1),
        (Rule<string>).from((s, n) => s.length > n).test("ab", 1),
        Named.from((s) => s.length > 0).label,
      ];`,
  });
  expect(project.fix()).toEqual([]);
  const { errors, require } = project.compile();
  expect([errors, require("main.ts").results]).toEqual([[], [false, true, "named"]]);
}, 60_000);

test("under experimental decorators, a constant made by a factory that the decorator supplies is reported", () => {
  const reportsUnder = (experimentalDecorators: boolean) =>
    new Project(
      {
        "tsconfig.json": JSON.stringify({
          compilerOptions: { experimentalDecorators, types: [], lib: ["es5"] },
        }),
        "main.ts": `import { FunctionalInterface, Runnable } from "java-function";
          @FunctionalInterface abstract class Task extends Runnable {
            static NOTHING = Task.from(() => 0);
            static later = () => Task.from(() => 0);
            abstract work(): number;
            run() {}
          }`,
      },
      (folder) => ({ parserOptions: { projectService: true, tsconfigRootDir: folder } }),
    ).fix();
  expect([reportsUnder(true), reportsUnder(false)]).toEqual([
    [expect.stringMatching(/Move it into a static getter/)],
    [],
  ]);
}, 60_000);

test("a parser that does not mark abstract methods gets no report", () => {
  const parseForESLint = (text: string, options: parser.ParserOptions) =>
    parser.parseForESLint(text.replace("abstract open", "         open"), options);
  const project = new Project({ "file.ts": IMPORT + FIXED }, () => ({ parser: { parseForESLint } as never }));
  expect(project.fix()).toEqual([]);
});

test("the manual shows what the fix makes of its first class", () => {
  const page = readFileSync(join(__dirname, "../../../../docs/custom-interfaces.md"), "utf8");
  const [before, after] = [...page.matchAll(/^```ts.*\r?\n([^]*?)^```/gm)].map(([, code]) => code);
  expect(after.startsWith(fixed(before))).toBe(true);
});

test("the fix turns the README's interfaces, written as in Java, into what the README shows", () => {
  const readme = readFileSync(join(__dirname, "../../../../README.md"), "utf8");
  const blocks = [...readme.matchAll(/^```ts\r?\n([^]*?)^```/gm)].map(([, code]) => code);
  const code = blocks.find((block) => block.includes("@FunctionalInterface"))!;
  const asInJava = code.replace(/ extends Functional\(.*\)| {2}declare static from.*\s*\n| Functional,/g, "");
  expect(asInJava).not.toBe(code);
  expect(asInJava).not.toMatch(/\bFunctional\b|declare/);
  expect(fixed(asInJava)).toBe(code);
});

test("override goes in its place among the modifiers", () => {
  const before =
    "@FunctionalInterface abstract class Door { abstract open(): void; @log public static ^async of() {} static ^readonly name = 1; ^get valueOf() { return 1; } abstract ^toString(): string; declare static length: 1; equals() {} }";
  expect(fixed(IMPORT + before.replaceAll("^", ""))).toBe(
    IMPORT + before.replace("Door", 'Door extends Functional("open")').replaceAll("^", "override "),
  );
});

test("a LikeOf inside another gets its Pick too", () => {
  const step = `import { FunctionalInterface, type LikeOf, Runnable } from "java-function";
    @FunctionalInterface abstract class Step<T> extends Runnable { abstract next(): T; run() {} }
    let nested: LikeOf<Step<LikeOf<Step<string>>>>;`;
  expect(fixed(step)).toContain('LikeOf<Pick<Step<LikeOf<Pick<Step<string>, "next">>>, "next">>;');
});

// The package under a user's ESLint.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { test } from "node:test";
import {
  bin,
  COMPILERS,
  consumer,
  errorsOf,
  filesIn,
  node,
  prints,
  tool,
  tsc,
  write,
  writeConfig,
} from "../support/harness.mjs";
import { blocksOf } from "../support/manual.mjs";
import { attempt, read, root } from "../support/shell.mjs";
import { programOf, rowsOf, sampleDataOf } from "../support/tables.cjs";

const [CONFIG] = blocksOf("docs/eslint.md", "mjs");

/** Runs the fix with the manual's config, which wants each file in a tsconfig.json. */
function fix(files) {
  write("eslint.config.mjs", CONFIG);
  writeConfig(consumer, files);
  tool("eslint", "--fix", ...files);
}

test("the manual's ESLint config turns an interface written as in Java into one that runs", () => {
  write(
    "java.ts",
    `import { FunctionalInterface } from "java-function";
    @FunctionalInterface
    abstract class Shape {
      abstract area(): number;
      twice(): number { return 2 * this.area(); }
    }
    console.log(Shape.from(() => 2).twice());`,
  );
  fix(["java.ts"]);
  write(
    "config.mts",
    `${read(consumer, "eslint.config.mjs").replace(/default (.*);/s, "default defineConfig($1);")}import { defineConfig } from "eslint/config";`,
  );
  writeConfig(consumer, ["java.ts", "config.mts"], { skipLibCheck: true, declaration: false });
  node(tsc("typescript"));
  assert.equal(node("out/java.js"), "4\n");
});

for (const [version, compiler] of COMPILERS) {
  test(`TypeScript ${version}: thirty interfaces in Java's shape compile and run after the fix alone`, () => {
    const files = filesIn("as-in-java");
    fix(files);
    for (const experimentalDecorators of [false, true]) {
      assert.equal(errorsOf(compiler, files, { experimentalDecorators, skipLibCheck: true }), "");
      prints(node("out/as-in-java/uses.js"), "as-in-java/uses.ts");
    }
  });

  test(`TypeScript ${version}: interfaces under real parents compile and run after the fix alone`, () => {
    fix(filesIn("real-parents"));
    for (const experimentalDecorators of [false, true]) {
      const options = { experimentalDecorators, noImplicitOverride: true, skipLibCheck: true };
      assert.equal(errorsOf(compiler, filesIn("real-parents"), options), "");
      prints(node("out/real-parents/uses.js"), "real-parents/uses.ts");
    }
  });
}

test("a second abstract method is reported under each of those parents", () => {
  const children = read(root, "__tests__/package/support/consumer/real-parents/rules/children.ts");
  write(
    "real-parents/rules/wrong.ts",
    children.replace(/second\(\): number \{.*?\}/gs, "abstract second(): number;"),
  );
  writeConfig(consumer, ["real-parents/rules/wrong.ts"]);
  const { stdout } = attempt(bin("eslint"), ["real-parents/rules/wrong.ts"], consumer);
  assert.equal(stdout.match(/has 2 abstract methods \(first, second\)/g)?.length, 5, stdout);
});

test("unbound-method reports no method reference in the examples, nor any static", () => {
  write(
    "unbound.config.mjs",
    `import tseslint from "typescript-eslint";
    export default [{
      ...tseslint.configs.base,
      files: ["**/*.ts"],
      languageOptions: { parser: tseslint.parser, parserOptions: { project: true } },
      rules: { "@typescript-eslint/unbound-method": "error" },
    }];`,
  );
  write("statics.ts", node("list-members.cjs", "statics"));
  write("bound.ts", 'import { Optional } from "java-function"; export const { get } = Optional.of(1);');
  const files = [...filesIn("examples"), "statics.ts"];
  writeConfig(consumer, [...files, "bound.ts"]);
  const { stdout } = attempt(
    bin("eslint"),
    ["-c", "unbound.config.mjs", "--format=json", ...files, "bound.ts"],
    consumer,
  );
  const reported = JSON.parse(stdout).filter(({ errorCount }) => errorCount > 0);
  assert.deepEqual(
    reported.map(({ filePath }) => filePath.split("/").at(-1)),
    ["bound.ts"],
    stdout,
  );
});

test("what the fix writes passes typescript-eslint's strict rules", () => {
  write(
    "strict.ts",
    `import { BiPredicate, FunctionalInterface, Runnable } from "java-function";
    @FunctionalInterface export abstract class Rule<T> extends BiPredicate<T, number> {}
    @FunctionalInterface export abstract class Step<T> extends Runnable {
      abstract apply(value?: T): T;
      run(): void { this.apply(); }
    }`,
  );
  fix(["strict.ts"]);
  write("strict.config.mjs", read(consumer, "eslint.config.mjs").replace("recommended", "strict"));
  assert.equal(read(consumer, "strict.ts").match(/declare static from/g).length, 2);
  tool("eslint", "-c", "strict.config.mjs", "strict.ts");
});

/** Returns the reports of the manual's config on `files`, each with its file and the text of its line. */
function reportsOn(files) {
  write("eslint.config.mjs", CONFIG);
  writeConfig(consumer, files, { skipLibCheck: true });
  const { stdout, all } = attempt(bin("eslint"), ["--format=json", ...files], consumer);
  assert.ok(stdout.startsWith("["), all);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, line, fatal, message }) => {
      assert.ok(!fatal, `${filePath}: ${message}`);
      const text = read(filePath).split("\n")[line - 1].trim();
      return { file: relative(consumer, filePath), rule: ruleId ?? "", text };
    }),
  );
}

test("each of typescript-eslint's three rules reports the line that the manual shows beside it", () => {
  const section = read(root, "docs/eslint.md").split("## Rules from typescript-eslint")[1];
  const rows = [...section.matchAll(/^\| `([\w-]+)` +\| `(.*?)` +\|/gm)];
  const point =
    "class Point extends Record { constructor(readonly x: number, readonly y: number) { super(); } }";
  write(
    "traps.ts",
    `import { Record } from "java-function"; ${point}\n${rows.map(([, , line]) => `${line};`).join("\n")}`,
  );
  const reports = reportsOn(["traps.ts"]).map(({ rule, text }) => `${rule} ${text}`);
  assert.equal(rows.length, 3);
  assert.deepEqual(
    rows.filter(([, rule, line]) => !reports.includes(`@typescript-eslint/${rule} ${line};`)),
    [],
  );
});

/** Writes each TypeScript block of the manual to a file, and the lines of its tables to another. Returns the files. */
function writeManual() {
  const manual = readdirSync(join(root, "docs")).filter((file) => file.endsWith(".md"));
  const pages = ["README.md", ...manual.map((file) => `docs/${file}`)];
  mkdirSync(join(consumer, "manual"), { recursive: true });
  for (const page of pages) {
    blocksOf(page, "ts").forEach((code, i) => write(`manual/${basename(page, ".md")}-${i + 1}.ts`, code));
  }
  const rows = pages.flatMap((page) =>
    rowsOf(read(root, page).replace(/Replacement +\| Result/g, "Write | Gives")),
  );
  const exported = node("-p", 'Object.keys(require("java-function")).join()').trim().split(",");
  write("manual/tables.ts", programOf(rows, sampleDataOf(read(root, "docs/look-up.md")), exported));
  return filesIn("manual");
}

/** The reports that are expected outside the plugin's own page: the rule, and a part of the line. */
const EXPECTED = [
  // A warning. This `catch` is meant only for the exception that the example throws.
  ["catch-native-errors", "if (!(error instanceof RuntimeException)) throw error;"],
];

test("in the examples, the manual and the released programs, the porting rules report only the lines that show a trap", () => {
  const files = [...filesIn("examples"), ...writeManual(), ...filesIn("released")];
  const reports = reportsOn(files.filter((file) => file.endsWith(".ts"))).filter(({ rule }) =>
    /^java-function\/(?!functional-interface)/.test(rule),
  );
  const isOnRulesPage = ({ file }) => file.startsWith("manual/eslint-");
  const isExpected = ({ rule, text }) =>
    EXPECTED.some(([name, part]) => rule.endsWith(name) && text.includes(part));

  assert.equal(new Set(reports.filter(isOnRulesPage).map(({ rule }) => rule)).size, 8);
  assert.deepEqual(
    reports.filter((report) => !isOnRulesPage(report) && !isExpected(report)),
    [],
  );
});

test("each rule's documentation is a section of the installed manual", () => {
  const script =
    'JSON.stringify(Object.values(require("java-function/eslint").rules).map(({ meta }) => meta.docs.url))';
  const urls = JSON.parse(node("-p", script)).map((url) => new URL(url));
  assert.equal(urls.length, 9);
  for (const { pathname, hash } of urls) {
    assert.ok(pathname.endsWith("node_modules/java-function/docs/eslint.md"), pathname);
    assert.ok(read(decodeURI(pathname)).includes(`\n## ${hash.slice(1)}\n`), hash);
  }
});

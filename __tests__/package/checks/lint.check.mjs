// The package under a user's ESLint.
import assert from "node:assert/strict";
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

/** Runs the fix with the set-up page's config, which wants each file in a tsconfig.json. */
function fix(files) {
  write("eslint.config.mjs", blocksOf("docs/setup.md", "mjs")[0]);
  writeConfig(consumer, files);
  tool("eslint", "--fix", ...files);
}

test("the set-up page's ESLint config turns an interface written as in Java into one that runs", () => {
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

test("each of the set-up page's four rules reports the line beside it", () => {
  const section = read(root, "docs/setup.md").split("### Rules that catch a trap")[1];
  const rows = [...section.matchAll(/^\| `([\w-]+)` +\| `(.*?)` +\|$/gm)];
  const [, entry] = /```jsonc\n(.*?)```/s.exec(section);
  write("traps.config.mjs", blocksOf("docs/setup.md", "mjs")[0].replace(/\];\s*$/, `${entry}];`));
  const point =
    "class Point extends Record { constructor(readonly x: number, readonly y: number) { super(); } }";
  write(
    "traps.ts",
    `import { Record } from "java-function"; ${point}\n${rows.map(([, , line]) => `${line};`).join("\n")}`,
  );
  writeConfig(consumer, ["traps.ts"]);
  const { stdout } = attempt(
    bin("eslint"),
    ["-c", "traps.config.mjs", "--format=json", "traps.ts"],
    consumer,
  );
  const reports = JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
  assert.equal(rows.length, 4);
  assert.deepEqual(
    rows.filter(([, rule], i) => !reports.includes(`${i + 2} @typescript-eslint/${rule}`)),
    [],
    stdout,
  );
});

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

test("the set-up page's ESLint config turns an interface written as in Java into one that runs", () => {
  write("eslint.config.mjs", blocksOf("docs/setup.md", "mjs")[0]);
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
  tool("eslint", "--fix", "java.ts");
  write(
    "config.mts",
    `${read(consumer, "eslint.config.mjs").replace(/default (.*);/, "default defineConfig($1);")}import { defineConfig } from "eslint/config";`,
  );
  writeConfig(consumer, ["java.ts", "config.mts"], { skipLibCheck: true, declaration: false });
  node(tsc("typescript"));
  assert.equal(node("out/java.js"), "4\n");
});

for (const [version, compiler] of COMPILERS) {
  test(`TypeScript ${version}: thirty interfaces in Java's shape compile and run after the fix alone`, () => {
    write("eslint.config.mjs", blocksOf("docs/setup.md", "mjs")[0]);
    const files = filesIn("as-in-java");
    tool("eslint", "--fix", ...files);
    for (const experimentalDecorators of [false, true]) {
      assert.equal(errorsOf(compiler, files, { experimentalDecorators, skipLibCheck: true }), "");
      prints(node("out/as-in-java/uses.js"), "as-in-java/uses.ts");
    }
  });

  test(`TypeScript ${version}: interfaces under real parents compile and run after the fix alone`, () => {
    write("eslint.config.mjs", blocksOf("docs/setup.md", "mjs")[0]);
    tool("eslint", "--fix", "real-parents");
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

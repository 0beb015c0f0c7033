// The README and the set-up page, followed as they are written.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import {
  attempt,
  bin,
  blocksOf,
  consumer,
  filesIn,
  node,
  promised,
  read,
  root,
  run,
  tarball,
  temporary,
  tool,
  tsc,
  write,
  writeConfig,
} from "./harness.mjs";

const [install] = blocksOf("README.md", "sh");
const [snippet] = blocksOf("README.md", "ts");
const settings = JSON.parse(blocksOf("README.md", "json")[0]);

/** Returns a folder with what `npm init` gives, and the README's first snippet as `first.ts`. */
function newProject(name) {
  const folder = join(temporary, name);
  mkdirSync(folder);
  run("npm", ["init", "--yes"], folder);
  writeFileSync(join(folder, "first.ts"), snippet);
  return folder;
}

/** Follows "Install". Outside a git checkout there is no URL to install from, and the tarball stands in. */
function followReadme(folder, { fromGit }) {
  if (fromGit && existsSync(join(root, ".git"))) {
    symlinkSync(root, join(temporary, "java-function"));
    run("sh", ["-ec", install], folder);
  } else {
    run("sh", ["-ec", install.replace(/"git\+.*"/, JSON.stringify(tarball))], folder);
  }
  const file = join(folder, "tsconfig.json");
  const config = existsSync(file)
    ? ts.parseConfigFileTextToJson(file, readFileSync(file, "utf8")).config
    : {};
  writeFileSync(
    file,
    JSON.stringify({ compilerOptions: { ...config.compilerOptions, ...settings.compilerOptions } }),
  );
}

for (const compiler of ["typescript", "typescript-7"]) {
  test(`after tsc --init of ${compiler} and the README's steps, its first snippet runs`, () => {
    const folder = newProject(`init-${compiler}`);
    run(process.execPath, [tsc(compiler), "--init"], folder);
    followReadme(folder, { fromGit: compiler === "typescript" });
    run(process.execPath, [tsc(compiler)], folder);
    assert.equal(node(join(folder, "first.js")), promised(snippet));
  });
}

test("in a default Vitest project it runs after the README's steps, and not before", () => {
  const folder = newProject("vitest");
  const vitest = (...args) => attempt(bin("vitest"), ["run", "--globals", ...args], folder);
  writeFileSync(
    join(folder, "first.test.ts"),
    `test("first", async () => {
      const log = vi.spyOn(console, "log").mockImplementation(() => {});
      await import("./first");
      const { format } = await import("node:util");
      expect(log.mock.calls.map((args) => format(...args) + "\\n").join("")).toBe(${JSON.stringify(promised(snippet))});
    });`,
  );
  run("npm", ["install", tarball], folder);
  assert.match(vitest().all, /SyntaxError/);
  followReadme(folder, { fromGit: false });
  assert.match(vitest().all, /Tests +1 passed \(1\)/);

  // On Node 20 this pool has no Symbol.dispose.
  writeFileSync(
    join(folder, "using.test.ts"),
    `import { Stream } from "java-function";
    test("using", () => {
      const handler = vi.fn();
      { using stream = Stream.of(1).onClose(handler); }
      expect(handler).toHaveBeenCalledOnce();
    });`,
  );
  const config =
    'export default { oxc: { target: "es2022" }, test: { server: { deps: { inline: ["java-function"] } } } };';
  writeFileSync(join(folder, "vitest.config.mjs"), config);
  assert.match(vitest("--pool=vmThreads", "using").all, /Tests +1 passed \(1\)/);
});

test("the first snippet runs under import and require, and with no setting on Bun and Deno", () => {
  const files = ["first.mts", "first.cts"];
  for (const file of files) write(file, snippet);
  writeConfig(consumer, files);
  node(tsc("typescript"));
  for (const file of ["out/first.mjs", "out/first.cjs"]) assert.equal(node(file), promised(snippet));

  const folder = newProject("no-settings");
  run("npm", ["install", tarball], folder);
  const unquoted = (text) => text.replace(/['"]/g, "");
  for (const runtime of ["bun", "deno"]) {
    assert.equal(
      unquoted(run(bin(runtime), ["run", "./first.ts"], folder)),
      unquoted(promised(snippet)),
      runtime,
    );
  }
});

test("the set-up page: the call form under Node's type stripping, and isolatedDeclarations", () => {
  const [callForm, typedBase] = blocksOf("docs/setup.md", "ts");
  write("stripped.mts", callForm);
  assert.equal(tool("node", "stripped.mts"), promised(callForm));
  write("isolated.ts", typedBase);
  writeConfig(consumer, ["isolated.ts"], { isolatedDeclarations: true });
  node(tsc("typescript"));
});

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
  const { stdout } = attempt(bin("eslint"), [
    "-c",
    "unbound.config.mjs",
    "--format=json",
    ...files,
    "bound.ts",
  ]);
  const reported = JSON.parse(stdout).filter(({ errorCount }) => errorCount > 0);
  assert.deepEqual(
    reported.map(({ filePath }) => filePath.split("/").at(-1)),
    ["bound.ts"],
    stdout,
  );
});

// The rows of the set-up page whose tools are at hand. toolchains.check.mjs has those that it must install.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { format } from "node:util";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { bin, consumer, node, tool, tsc, write, writeConfig } from "../support/harness.mjs";
import {
  blocksOf,
  program,
  projectWith,
  projectWithTarball,
  promised,
  row,
  runs,
  settingsOf,
  setUp,
  writeFiles,
} from "../support/manual.mjs";
import { attempt, newerNode, read, root, run, withNewerNode } from "../support/shell.mjs";

const [callForm, typedBase] = blocksOf("docs/setup.md", "ts");
const withProgram = () => projectWith([], { "first.ts": program });

test("every row of the set-up page has a check", () => {
  const checks = ["setup", "toolchains"].map((name) =>
    read(root, `__tests__/package/checks/${name}.check.mjs`),
  );
  const names = [...checks.join("").matchAll(/^row\(\s*"(.*?)"/gm)].map((match) => match[1]);
  assert.deepEqual(names.sort(), [...setUp.keys()].sort());
});

row("npm", (command) => {
  const folder = projectWithTarball();
  run("sh", ["-ec", command], folder);
  assert.equal(run("node", ["-p", 'require("java-function").Optional.of(1)'], folder), "Optional[1]\n");
});

row("`tsc --init`", (target, type) => {
  const { compilerOptions: advised } = JSON.parse(blocksOf("README.md", "json")[0]);
  const [, ...keys] = /copy in `(\w+)` and `(\w+)`/.exec(read(root, "README.md"));
  const [, condition, command] = /if it has\s+`(\w+)`, run `(.*?)`/.exec(read(root, "README.md"));
  const fromReadme = Object.fromEntries(keys.map((key) => [key, advised[key]]));

  for (const version of ["5.4", "5.8", "5.9", "7"]) {
    const folder = withProgram();
    const compile = (...args) => run(process.execPath, [tsc(`typescript-${version}`), ...args], folder);
    compile("--init");
    const own = ts.parseConfigFileTextToJson("", read(folder, "tsconfig.json")).config.compilerOptions;
    assert.equal(condition in own, Number(version) >= 5.9);
    if (condition in own) {
      run("sh", ["-ec", command], folder);
      assert.ok(read(folder, "package.json").includes(type));
    }
    for (const settings of [settingsOf(target), fromReadme]) {
      writeFiles(folder, { "tsconfig.json": { compilerOptions: { ...own, ...settings } } });
      compile();
      runs(folder, "first.js");
    }
  }
});

/** A test file for Jest or Vitest, whose helpers are under `global`. */
const testOfProgram = (global) => `test("first", async () => {
  const log = ${global}.spyOn(console, "log").mockImplementation(() => {});
  await ${global === "jest" ? "require" : "import"}("./first");
  const { format } = process.getBuiltinModule("node:util");
  expect(log.mock.calls.map((args) => format(...args) + "\\n").join("")).toBe(${JSON.stringify(promised(program))});
});`;

row("ts-jest, tsx", () => {
  writeFiles(consumer, {
    "tsconfig.json": blocksOf("README.md", "json")[0],
    "first.ts": program,
    "first.test.js": testOfProgram("jest"),
  });
  assert.equal(tool("tsx", "first.ts"), promised(program));
  tool("jest", "--preset=ts-jest", "--no-cache", "first.test.js");
});

row("esbuild", (target, decorators) => {
  const folder = withProgram();
  const bundle = (...args) =>
    run(bin("esbuild"), ["first.ts", "--bundle", "--outfile=out.js", ...args], folder);
  bundle(target);
  runs(folder, "out.js");
  writeFiles(folder, { "tsconfig.json": { compilerOptions: settingsOf(decorators) } });
  bundle();
  runs(folder, "out.js");
});

row("A browser", () => {
  const args = ["first.ts", "--bundle", "--platform=browser", "--target=es2022"];
  let output = "";
  // A realm with none of Node's globals.
  runInNewContext(run(bin("esbuild"), args, withProgram()), {
    console: { log: (...values) => (output += `${format(...values)}\n`) },
  });
  assert.equal(output, promised(program));
});

row("Vite, Vitest", (decorators) => {
  const folder = projectWith([], { "first.ts": program, "first.test.ts": testOfProgram("vi") });
  const vitest = (...args) => attempt(bin("vitest"), ["run", "--globals", ...args], folder);
  assert.match(vitest().all, /SyntaxError/);
  writeFiles(folder, { "tsconfig.json": { compilerOptions: settingsOf(decorators) } });
  assert.match(vitest().all, /Tests +1 passed \(1\)/);

  run(bin("vite"), ["build", "--ssr", "first.ts"], folder);
  runs(folder, "dist/first.mjs");

  writeFiles(folder, {
    "hashed.test.ts": `import { HashMap, HashSet } from "java-function";
    test("plain", () => {
      expect([new HashSet([[1]]), new Map([[[1], 1]])]).toStrictEqual([new Set([[1]]), new HashMap([[[1], 1]])]);
    });`,
  });
  assert.match(vitest("hashed").all, /Tests +1 passed \(1\)/);

  // On Node 20 this pool has no Symbol.dispose.
  writeFiles(folder, {
    "using.test.ts": `import { Stream } from "java-function";
    test("using", () => {
      const handler = vi.fn();
      { using stream = Stream.of(1).onClose(handler); }
      expect(handler).toHaveBeenCalledOnce();
    });`,
    "vitest.config.mjs":
      'export default { oxc: { target: "es2022" }, test: { server: { deps: { inline: ["java-function"] } } } };',
  });
  assert.match(vitest("--pool=vmThreads", "using").all, /Tests +1 passed \(1\)/);
});

row(
  "Node's type stripping",
  () => {
    writeFiles(consumer, { "stripped.mts": callForm, "decorated.mts": program });
    assert.equal(run(newerNode, ["stripped.mts"], consumer), promised(callForm));
    assert.match(attempt(newerNode, ["decorated.mts"], consumer).all, /SyntaxError/);
  },
  withNewerNode,
);

row("Bun, Deno", () => {
  const folder = withProgram();
  const unquoted = (text) => text.replace(/['"]/g, "");
  for (const runtime of ["bun", "deno"]) {
    const output = run(bin(runtime), ["run", "./first.ts"], folder);
    assert.equal(unquoted(output), unquoted(promised(program)), runtime);
  }
});

row("ES5 output", (target) => {
  const folder = withProgram();
  const compile = (settings) => {
    rmSync(join(folder, "first.js"), { force: true });
    writeFiles(folder, { "tsconfig.json": { compilerOptions: { module: "commonjs", ...settings } } });
    return attempt(process.execPath, [tsc("typescript-5.4")], folder).all;
  };
  compile({ target: "es5" });
  assert.match(attempt(process.execPath, ["first.js"], folder).all, /cannot be invoked without 'new'/);
  assert.equal(compile(settingsOf(target)), "");
  runs(folder, "first.js");
});

row("`isolatedDeclarations`", () => {
  write("isolated.ts", typedBase);
  writeConfig(consumer, ["isolated.ts"], { isolatedDeclarations: true });
  node(tsc("typescript"));
});

test("the README's snippet runs under import and require", () => {
  writeFiles(consumer, { "first.mts": program, "first.cts": program });
  writeConfig(consumer, ["first.mts", "first.cts"]);
  node(tsc("typescript"));
  for (const file of ["out/first.mjs", "out/first.cjs"]) runs(consumer, file);
});

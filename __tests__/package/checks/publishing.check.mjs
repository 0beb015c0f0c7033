// Three packages: this one, a library of interfaces, and an app that builds on them.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { bin, COMPILERS, consumer, tsc, writeConfig } from "../support/harness.mjs";
import { blocksOf, promised, runs, writeFiles } from "../support/manual.mjs";
import { attempt, read, root, run, tarball, temporary } from "../support/shell.mjs";

const PROGRAMS = ["children", "detached", "new-method", "optionals"];
const [library, app] = ["rules", "app"].map((name) => join(consumer, "publishing", name));
const sourceOf = (program) => read(app, `${program}.ts`);

function fix(folder, files) {
  writeFiles(folder, { "eslint.config.mjs": blocksOf("docs/eslint.md", "mjs")[0] });
  writeConfig(folder, files);
  run(bin("eslint"), ["--fix", ...files], folder);
}

function compile(folder, compiler) {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  run(process.execPath, [tsc(compiler)], folder);
}

/** Builds the library with `compiler`, and installs it in the app. */
function publish(compiler) {
  const [manifest] = blocksOf("docs/custom-interfaces.md", "json");
  writeFiles(library, {
    "package.json": {
      name: "rules",
      version: "1.0.0",
      main: "out/index.js",
      files: ["out"],
      ...JSON.parse(manifest),
    },
  });
  run("npm", ["install", "--no-save", tarball], library);
  fix(library, ["index.ts"]);
  compile(library, compiler);
  run("npm", ["pack"], library);

  rmSync(join(app, "node_modules"), { recursive: true, force: true });
  writeFiles(app, { "package.json": { private: true } });
  run("npm", ["install", "--no-package-lock", tarball, join(library, "rules-1.0.0.tgz")], app);
}

const asInJava = Object.fromEntries(PROGRAMS.map((program) => [`${program}.ts`, sourceOf(program)]));

for (const [version, compiler] of [COMPILERS[0], COMPILERS.at(-1)]) {
  test(`TypeScript ${version}: an app builds on a published library after the fix alone, as ESM and as CommonJS`, () => {
    publish(compiler);
    for (const type of ["module", "commonjs"]) {
      writeFiles(app, { ...asInJava, "package.json": { type } });
      fix(app, Object.keys(asInJava));
      compile(app, compiler);
      for (const program of PROGRAMS) runs(app, `out/${program}.js`, sourceOf(program));
    }
  });
}

/** What each program of the compiled app does where the library has the copy `forLibrary`, and the app `forApp`. */
function outcomesWith(forLibrary, forApp) {
  for (const [copy, folder] of [
    [forLibrary, join(app, "node_modules/rules")],
    [forApp, app],
  ]) {
    const target = join(folder, "node_modules/java-function");
    rmSync(target, { recursive: true, force: true });
    for (const part of ["dist", "package.json"]) {
      cpSync(join(copy, part), join(target, part), { recursive: true });
    }
  }
  return PROGRAMS.map((program) => {
    const { all } = attempt(process.execPath, [`out/${program}.js`], app);
    if (all === promised(sourceOf(program))) return "works";
    return /Error: .*two copies of java-function are loaded/.test(all)
      ? "names the cause"
      : (/^\w*Error: .*/m.exec(all)?.[0] ?? all);
  });
}

const current = join(consumer, "node_modules/java-function");

test("with two copies of this library, each program works or names the cause", () => {
  assert.deepEqual(outcomesWith(current, current), ["works", "works", "names the cause", "names the cause"]);
});

const RELEASE = "6235582";
const hasHistory = attempt("git", ["cat-file", "-e", RELEASE], root).status === 0;

test(
  "so it does beside release 0.4.0, wherever this copy's code runs",
  { skip: !hasHistory && "it needs the git history" },
  () => {
    const older = join(temporary, "0.4.0");
    mkdirSync(older);
    run("sh", ["-ec", `git archive ${RELEASE} | tar -xC "${older}"`], root);
    symlinkSync(join(root, "node_modules"), join(older, "node_modules"));
    run(process.execPath, ["scripts/build.mjs"], older);

    assert.deepEqual(outcomesWith(older, current), ["works", "works", "names the cause", "names the cause"]);
    // The older decorator leaves the factory bound to the parent, and the older Optional does not name the cause.
    assert.deepEqual(outcomesWith(current, older), [
      "works",
      "false\n",
      "works",
      "TypeError: Expected the function to return an Optional, but got an instance of Optional",
    ]);
  },
);

// The rows of the set-up page whose tools must be installed first, which is slow. Run by `npm run test:toolchains`.
import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { test } from "node:test";
import {
  blocksOf,
  freshClone,
  newProject,
  program,
  projectWith,
  projectWithTarball,
  row,
  runs,
  settingsOf,
  setUp,
  snippet,
  writeFiles,
} from "../support/manual.mjs";
import { attempt, newerNode, read, root, run, tarball, withNewerNode } from "../support/shell.mjs";
import "./eslint-versions.check.mjs";
import "./frameworks.check.mjs";

const binIn = (folder, name) => join(folder, "node_modules/.bin", name);
const LOAD = 'console.log(require("java-function").Optional.of(1))';

/** Runs `command` with the package manager `name` on the path, and then loads the library through `node`. */
function installsWith(name, command, node) {
  const tools = newProject();
  run("npm", ["install", name], tools);
  const registry = run("npm", ["config", "get", "registry"], tools).trim();
  // Yarn 4 does not read npm's settings, which may name a mirror.
  const folder = projectWithTarball({ "load.js": LOAD, ".yarnrc.yml": `npmRegistryServer: "${registry}"` });
  const shell = (script) => run("sh", ["-ec", script], folder, [binIn(tools, "any")]);
  shell(command);
  assert.equal(shell(`${node} load.js`), "Optional[1]\n");
}

row("pnpm", (command) => installsWith("pnpm", command, "node"));

row("Yarn", (command) => {
  installsWith("yarn@1", command, "node");
  installsWith("@yarnpkg/cli-dist@4", command, "yarn node");
});

/** Returns a shell in `folder` whose npm is the newest that the README names. */
function shellWithNewestNpm(folder) {
  const tools = newProject();
  run("npm", ["install", `npm@${/npm \d+ to (\d+)/.exec(read(root, "README.md"))[1]}`], tools);
  return (script) => attempt("sh", ["-ec", script], folder, [binIn(tools, "npm"), newerNode]).all;
}

row(
  "npm 12, from git",
  (command) => {
    const clone = freshClone();
    const commit = "git init -q && git add . && git -c user.name=check -c user.email= commit -qm check";
    run("sh", ["-ec", commit], clone);
    const shell = shellWithNewestNpm(newProject({ "load.js": LOAD }));
    const install = command.replace("/path/to/java-function", clone);
    const [flag] = /--allow-git=\w+/.exec(command);
    assert.match(shell(install.replace(flag, "")), /EALLOWGIT/);
    assert.match(shell(`${install} && node load.js`), /^Optional\[1\]$/m);
    assert.match(shell("npm ci"), /EALLOWGIT/);
    assert.match(shell(`npm ci ${flag} && node load.js`), /^Optional\[1\]$/m);
  },
  withNewerNode,
);

test("the warning about the prepare script is harmless", withNewerNode, () => {
  const shell = shellWithNewestNpm(projectWithTarball({ "load.js": LOAD }));
  const output = shell(`npm install ./${basename(tarball)} && node load.js`);
  assert.match(output, /blocked[^]*prepare/);
  assert.match(output, /^Optional\[1\]$/m);
});

test(
  "a new Vite project builds a bundle that does not parse, until it has the setting",
  withNewerNode,
  () => {
    const parent = newProject();
    run(
      "npm",
      ["create", "--yes", "vite", "app", "--", "--template", "vanilla-ts", "--no-interactive"],
      parent,
      [newerNode],
    );
    const folder = join(parent, "app");
    const shell = (script) => attempt("sh", ["-ec", script], folder, [newerNode]);
    writeFiles(folder, { "src/main.ts": snippet });
    assert.equal(shell(`npm install ${tarball} && npm run build`).status, 0);
    assert.match(shell("node --check dist/assets/*.js").all, /SyntaxError/);

    const [setting] = setUp.get("Vite, Vitest");
    writeFiles(folder, {
      "tsconfig.json": read(folder, "tsconfig.json").replace('"target"', `${setting}, "target"`),
    });
    assert.equal(shell("npm run build && node --check dist/assets/*.js").status, 0);
  },
);

test("with ignore-scripts, the README's steps work with the set-up page's build between them", () => {
  const [ci, ...rest] = blocksOf("README.md", "sh")[0].split("\n");
  const [, build] = /`(npm run build.*?)`\s+between/.exec(read(root, "docs/setup.md"));
  const folder = newProject({ "load.js": LOAD });
  freshClone();
  run("sh", ["-ec", ["export npm_config_ignore_scripts=true", ci, build, ...rest].join("\n")], folder);
  assert.ok(read(folder, "package.json").includes(basename(tarball)));
  assert.equal(run("node", ["load.js"], folder), "Optional[1]\n");
});

row("SWC", (config) => {
  const folder = projectWith(["@swc/core", "@swc/cli"], { "first.ts": program, ".swcrc": config });
  run(binIn(folder, "swc"), ["first.ts", "--out-file", "first.mjs"], folder);
  runs(folder, "first.mjs");
});

function compilesWithBabel(version, settings, node) {
  const names = ["@babel/core", "@babel/cli", ...settings.join().match(/@babel\/[\w-]+/g)];
  const folder = projectWith(
    names.map((name) => `${name}@${version}`),
    { "first.ts": program, "babel.config.json": settingsOf(...settings) },
  );
  run(binIn(folder, "babel"), ["first.ts", "--out-file", "first.mjs"], folder, [node]);
  runs(folder, "first.mjs");
}

row("Babel 7", (...settings) => compilesWithBabel(7, settings, process.execPath));
row("Babel 8", (...settings) => compilesWithBabel(8, settings, newerNode), withNewerNode);

row("Rollup", (...plugins) => {
  const folder = projectWith(["rollup", "typescript", ...plugins], { "first.mts": program });
  run(binIn(folder, "tsc"), ["first.mts", "--target", "es2022", "--module", "nodenext"], folder);
  const options = plugins.flatMap((plugin) => ["--plugin", plugin]);
  run(binIn(folder, "rollup"), ["first.mjs", "--file", "bundle.mjs", ...options], folder);
  const onlyMetadata = options.map((it) => it.replace(/commonjs$/, "commonjs={include:/reflect-metadata/}"));
  assert.notDeepEqual(onlyMetadata, options);
  run(binIn(folder, "rollup"), ["first.mjs", "--file", "narrow.mjs", ...onlyMetadata], folder);
  run("rm", ["-r", "node_modules"], folder);
  runs(folder, "bundle.mjs");
  runs(folder, "narrow.mjs");
});

const JAVA = `import { FunctionalInterface } from "java-function";
@FunctionalInterface
abstract class Lazy<T> {
  abstract get(): T;
  pair(): T[] { return [this.get(), this.get()]; }
}
console.log(Lazy.from(() => 2).pair()); // => [ 2, 2 ]
`;

function fixesAndRuns(folder) {
  writeFiles(folder, { "java.ts": JAVA, "tsconfig.json": blocksOf("README.md", "json")[0] });
  run(binIn(folder, "eslint"), ["--fix", "java.ts"], folder);
  run(binIn(folder, "tsc"), [], folder);
  runs(folder, "java.js", JAVA);
}

for (const [i, version] of ["6", "7"].entries()) {
  test(`the lint set-up beside TypeScript ${version}, after the README's steps`, () => {
    const folder = projectWith([], { "eslint.config.mjs": blocksOf("docs/eslint.md", "mjs")[0] });
    run("sh", ["-ec", `npm install --save-dev typescript\n${blocksOf("docs/eslint.md", "sh")[i]}`], folder);
    assert.ok(run(binIn(folder, "tsc"), ["--version"], folder).startsWith(`Version ${version}.`));
    fixesAndRuns(folder);
  });
}

test("the plugin works on the oldest ESLint of its peer range, and npm refuses the one before", () => {
  const [, minor] = /^>=8\.(\d+)$/.exec(JSON.parse(read(root, "package.json")).peerDependencies.eslint);
  assert.ok(read(root, "docs/eslint.md").includes(`ESLint 8.${minor} or later`));
  const folder = projectWith([`eslint@8.${minor}.0`, "@typescript-eslint/parser@6", "typescript@5.4"], {
    "eslint.config.js": `module.exports = [
      { files: ["*.ts"], languageOptions: { parser: require("@typescript-eslint/parser") } },
      require("java-function/eslint").configs.recommended,
    ];`,
  });
  fixesAndRuns(folder);
  assert.match(attempt("npm", ["install", tarball, `eslint@8.${minor - 1}.0`], newProject()).all, /ERESOLVE/);
});

function lintsWithBabel(version, eslint, node) {
  const names = ["core", "eslint-parser", "preset-typescript", "plugin-syntax-decorators"];
  const folder = projectWith([`eslint@${eslint}`, ...names.map((name) => `@babel/${name}@${version}`)], {
    "babel.config.json": {
      presets: ["@babel/preset-typescript"],
      plugins: [["@babel/plugin-syntax-decorators", { version: "2023-11" }]],
    },
    "eslint.config.mjs": `import parser from "@babel/eslint-parser";
      import plugin from "java-function/eslint";
      export default [{ files: ["*.ts"], languageOptions: { parser } }, plugin.configs.recommended];`,
    "java.ts": JAVA,
    "loader.ts": `import { FunctionalInterface, type LikeOf, Supplier } from "java-function";
      @FunctionalInterface abstract class Loader<K> extends Supplier<K> {
        abstract load(attempt: number): K;
        get(): K { return this.load(1); }
        or(other: LikeOf<Loader<K>>): Loader<K> { return Loader.from(other); }
      }`,
    "built.d.ts": `import { Functional } from "java-function";
      declare const Base: Functional<"run", "twice">;
      export declare abstract class Task extends Base { abstract run(): void; twice(): void; }`,
    "child.ts": `import { FunctionalInterface } from "java-function";
      import { Task } from "./built.js";
      @FunctionalInterface abstract class Chore extends Task { thrice(): void {} }
      class Mail implements Pick<Task, "run"> { run() {} twice() {} }`,
    "door.ts": JAVA.replace("pair()", "abstract shut(): void; pair()"),
  });
  const lint = (...args) => attempt(node, [binIn(folder, "eslint"), ...args], folder).all;
  assert.equal(lint("--fix", "java.ts"), "");
  assert.ok(
    read(folder, "java.ts").includes("declare static from: <T>(lambda: LikeOf<Lazy<T>>) => Lazy<T>;"),
  );
  assert.match(
    lint("--fix", "loader.ts", "child.ts"),
    /Mail overrides twice\(\), but Task.from[^]*1 problem/,
  );
  assert.ok(read(folder, "loader.ts").includes('or(other: LikeOf<Pick<Loader<K>, "load">>)'));
  assert.ok(read(folder, "child.ts").includes('@FunctionalInterface({ defaults: ["thrice"] })'));
  assert.match(lint("door.ts"), /2 abstract methods \(get, shut\)/);
}

test("the rule fixes and reports under Babel 7's parser", () => lintsWithBabel(7, 9, process.execPath));
test("the same under Babel 8's", withNewerNode, () => lintsWithBabel(8, 10, newerNode));

// What the README and the manual tell a user to type, and new projects to type it in.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { read, root, run, tarball, temporary } from "./shell.mjs";

/** What a program's comments say that it prints. */
export const promised = (code) =>
  [...code.matchAll(/\/\/ => (.*)/g)].map((match) => `${match[1]}\n`).join("");

/** The code blocks of one language on a page. */
export const blocksOf = (page, language) =>
  [...read(root, page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
    (match) => match[1],
  );

/** Joins programs into one. Each starts with its import from the library, and no two declare the same name. */
function joined(programs) {
  const parts = programs.map((code) => /^import \{ (.*?) \} from "java-function";\n(.*)/s.exec(code));
  const names = new Set(parts.flatMap(([, imported]) => imported.split(", ")));
  return `import { ${[...names].join(", ")} } from "java-function";\n${parts.map(([, , body]) => body).join("")}`;
}

/**
 * The program that every toolchain must compile: the README's first three, as one. The fourth is left out because it has
 * parameter properties, which a new Vite project does not allow.
 */
export const snippet = joined(blocksOf("README.md", "ts").slice(0, 3));
for (const feature of ["@FunctionalInterface", "declare static from", "extends Predicate", "Stream.of"]) {
  assert.ok(snippet.includes(feature), `The README's first three programs no longer have ${feature}`);
}

/** The snippet, and an interface with a declared `from`, which a compiler must leave no trace of. */
export const program = `${snippet}
abstract class Lazy<T> extends Functional("get") {
  declare static from: <T>(lambda: () => T) => Lazy<T>;
  abstract get(): T;
}
console.log(Lazy.from(() => 1).get()); // => 1
`;

/** The rows of the set-up page's tables of installers and toolchains: the name, and the code in the other cell. */
export const setUp = new Map(
  read(root, "docs/setup.md")
    .match(/^\| (Installer|Toolchain) .*\n(\|.*\n)+/gm)
    .flatMap((table) => table.trim().split("\n").slice(2))
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .map(([, name, cell]) => [name, [...cell.matchAll(/`(.*?)`/g)].map((match) => match[1])]),
);

/** The check of one of those rows, which is given the row's code. */
export function row(name, check, options = {}) {
  test(`the set-up page: ${name}`, options, () => check(...setUp.get(name)));
}

/** Settings as the page writes them, such as `"target": "es2022"`, as an object. */
export const settingsOf = (...entries) => JSON.parse(`{ ${entries} }`);

let projects = 0;

/** Returns a folder with what `npm init` gives, and `files`. */
export function newProject(files = {}) {
  const folder = join(temporary, `project-${++projects}`);
  mkdirSync(folder);
  run("npm", ["init", "--yes"], folder);
  writeFiles(folder, files);
  return folder;
}

/** The same, with the tarball in it. */
export function projectWithTarball(files) {
  const folder = newProject(files);
  cpSync(tarball, join(folder, basename(tarball)));
  return folder;
}

/** The same, with the library and `packages` installed. */
export function projectWith(packages, files) {
  const folder = newProject(files);
  run("npm", ["install", tarball, ...packages], folder);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Makes the folder `java-function` beside the projects a fresh clone: nothing installed, and nothing built. Returns it. */
export function freshClone() {
  const clone = join(temporary, "java-function");
  run("rm", ["-rf", clone]);
  const filter = (path) => !["node_modules", "dist", "coverage", ".git"].includes(basename(path));
  cpSync(root, clone, { recursive: true, filter });
  return clone;
}

/** Checks that the compiled `file` prints what `source` promises. */
export function runs(folder, file, source = program) {
  assert.equal(run(process.execPath, [file], folder), promised(source), file);
}

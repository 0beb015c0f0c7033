// A user's project with the packed package in it, and with the tools that most checks share.
import assert from "node:assert/strict";
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promised } from "./manual.mjs";
import { attempt, read, root, run, tarball, temporary } from "./shell.mjs";

export const consumer = join(temporary, "consumer");

export const node = (...args) => run(process.execPath, args, consumer);
export const bin = (name) => join(consumer, "node_modules/.bin", name);
export const tool = (name, ...args) => run(bin(name), args, consumer);
export const tsc = (compiler) => join(consumer, "node_modules", compiler, "bin/tsc");
export const write = (file, text) => writeFileSync(join(consumer, file), text);

/** The oldest supported compiler, the project's own and the newest, with their packages. */
export const COMPILERS = [
  ["5.4", "typescript-5.4"],
  ["6", "typescript"],
  ["7", "typescript-7"],
];

/** The files below a folder of the project. */
export const filesIn = (folder) =>
  readdirSync(join(consumer, folder), { recursive: true })
    .filter((file) => /\.(ts|cjs)$/.test(file) && file !== "index.ts")
    .map((file) => `${folder}/${file}`);

export const RELEASED = join(root, "__tests__/package/snapshots/released");

/** The files of all releases. */
export const releasedFiles = () =>
  readdirSync(RELEASED, { recursive: true }).filter((file) => /\.[a-z]+$/.test(file));

/** Checks that running `source`, as `output` does, prints what its comments say. */
export const prints = (output, source) => assert.equal(output, promised(read(consumer, source)), source);

export function writeConfig(folder, files, options) {
  const defaults = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    rootDir: ".",
    outDir: "out",
  };
  const compilerOptions = { ...defaults, declaration: true, skipLibCheck: false, ...options };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
}

/** Compiles `files` into a new out/, and returns the errors. */
export function errorsOf(compiler, files, options) {
  rmSync(join(consumer, "out"), { recursive: true, force: true });
  writeConfig(consumer, files, options);
  return attempt(process.execPath, [tsc(compiler)], consumer).all;
}

/** Checks `current` against a committed file in snapshots/. */
export function matchesSnapshot(name, current) {
  const file = join(root, "__tests__/package/snapshots", name);
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(file, current);
  assert.equal(current, read(file));
}

cpSync(join(root, "__tests__/package/support/consumer"), consumer, {
  recursive: true,
  filter: (path) => basename(path) !== "node_modules",
});
for (const folder of [join(root, "examples"), join(root, "__tests__/types"), RELEASED]) {
  cpSync(folder, join(consumer, basename(folder)), {
    recursive: true,
    filter: (path) => !/cases\.[\w.]+$/.test(path),
  });
}
run("npm", ["ci"], consumer);
run("npm", ["install", "--no-save", tarball], consumer);

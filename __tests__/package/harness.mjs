// A user's project with the packed package in it, in a folder outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const temporary = mkdtempSync(join(tmpdir(), "java-function-"));
export const consumer = join(temporary, "consumer");
process.on("exit", () => rmSync(temporary, { recursive: true }));

export const read = (...path) => readFileSync(join(...path), "utf8");
export const promised = (code) =>
  [...code.matchAll(/\/\/ => (.*)/g)].map((match) => `${match[1]}\n`).join("");

/** The code blocks of one language on a page of the manual. */
export const blocksOf = (page, language) =>
  [...read(root, page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
    (match) => match[1],
  );

export function attempt(command, args, cwd = consumer) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    timeout: 300_000,
    env: { ...process.env, NO_COLOR: "1" },
  });
  return { status, stdout, all: `${stdout}${stderr}` };
}

export function run(command, args, cwd) {
  const { status, stdout, all } = attempt(command, args, cwd);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${all}`);
  return stdout;
}

export const node = (...args) => run(process.execPath, args);
export const bin = (name) => join(consumer, "node_modules/.bin", name);
export const tool = (name, ...args) => run(bin(name), args);
export const tsc = (compiler) => join(consumer, "node_modules", compiler, "bin/tsc");
export const write = (file, text) => writeFileSync(join(consumer, file), text);

/** The files below a folder of the project. */
export const filesIn = (folder) =>
  readdirSync(join(consumer, folder), { recursive: true })
    .filter((file) => /\.(ts|cjs)$/.test(file) && file !== "index.ts")
    .map((file) => `${folder}/${file}`);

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

/** Checks `current` against a committed file beside this one. */
export function matchesSnapshot(name, current) {
  const file = join(root, "__tests__/package", name);
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(file, current);
  assert.equal(current, read(file));
}

run("npm", ["pack", "--pack-destination", temporary], root);
export const tarball = join(temporary, readdirSync(temporary)[0]);

cpSync(join(root, "__tests__/package/consumer"), consumer, { recursive: true });
for (const folder of ["examples", "__tests__/types", "__tests__/package/released"]) {
  cpSync(join(root, folder), join(consumer, folder.split("/").at(-1)), { recursive: true });
}
run("npm", ["ci"]);
run("npm", ["install", "--no-save", tarball]);

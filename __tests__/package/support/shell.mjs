// The packed package, a temporary folder outside the checkout, and ways to run programs there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const temporary = mkdtempSync(join(tmpdir(), "java-function-"));
process.on("exit", () => rmSync(temporary, { recursive: true }));

export const read = (...path) => readFileSync(join(...path), "utf8");

/** A user's shell has none of the variables that `npm run` sets, nor its folders on the path. */
const environment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_((local_)?prefix|loglevel))/.test(name),
  ),
);
const path = process.env.PATH.split(delimiter).filter((folder) => !folder.endsWith("node_modules/.bin"));

/** Runs a program. `first` lists the programs whose folders go at the front of the path. */
export function attempt(command, args, cwd, first = []) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    timeout: 300_000,
    maxBuffer: 2 ** 28,
    env: { ...environment, NO_COLOR: "1", PATH: [...first.map(dirname), ...path].join(delimiter) },
  });
  return { status, stdout, all: `${stdout}${stderr}` };
}

/** Runs a program that must succeed, and returns its output. */
export function run(command, args, cwd, first) {
  const { status, stdout, all } = attempt(command, args, cwd, first);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${all}`);
  return stdout;
}

run("npm", ["pack", "--pack-destination", temporary], root);
export const tarball = join(temporary, readdirSync(temporary)[0]);

function findNewerNode() {
  if (process.env.NEWER_NODE) return process.env.NEWER_NODE;
  if (attempt("micromamba", ["--version"]).status !== 0) return undefined;
  const prefix = join(temporary, "node");
  run("micromamba", ["create", "--yes", "--prefix", prefix, "--channel", "conda-forge", "nodejs>=24.15,<25"]);
  return join(prefix, "bin/node");
}

/** The path of a Node 24. */
export const newerNode = findNewerNode();

/** The options of a check that needs it. */
export const withNewerNode = {
  skip: newerNode === undefined && "it needs Node 24: set NEWER_NODE to its path, or install micromamba",
};

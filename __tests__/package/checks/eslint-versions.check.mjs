// The porting rules under each major version of ESLint, each with another way to install the package.
import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { test } from "node:test";
import { blocksOf, newProject, promised, writeFiles } from "../support/manual.mjs";
import { attempt, read, root, run, tarball } from "../support/shell.mjs";

const [CONFIG] = blocksOf("docs/eslint.md", "mjs");

/** What the manual says to write for an ESLint that is too old for the package `typescript-eslint`. */
const OLD_CONFIG = `module.exports = [
  { files: ["*.ts"], languageOptions: { parser: require("@typescript-eslint/parser"), parserOptions: { project: true } } },
  require("java-function/eslint").configs.porting,
];`;

/** The manual has an incorrect and then a correct example for each rule. */
const examples = blocksOf("docs/eslint.md", "ts");
const files = Object.fromEntries(examples.map((code, i) => [`example-${i}.ts`, code]));
const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true };

function checkRules(folder, config) {
  writeFiles(folder, { ...files, ...config, "tsconfig.json": { compilerOptions } });
  writeFiles(folder, { "script.js": "[new Date(0)].includes(new Date(0));" });
  const bin = (name) => join(folder, "node_modules/.bin", name);
  const { stdout, all } = attempt(
    bin("eslint"),
    ["--format=json", ...Object.keys(files), "script.js"],
    folder,
  );
  assert.ok(stdout.startsWith("["), all);

  const results = new Map(
    JSON.parse(stdout).map(({ filePath, messages }) => [
      basename(filePath),
      messages.filter(({ ruleId }) => !ruleId?.startsWith("@typescript-eslint/")),
    ]),
  );
  assert.deepEqual(results.get("script.js"), []);
  assert.equal(new Set([...results.values()].flat().map(({ ruleId }) => ruleId)).size, 9);

  const mended = [];
  for (const [i, [file, code]] of Object.entries(files).entries()) {
    const marked = code.split("\n").flatMap((line, at) => (line.includes("// Reported:") ? at + 2 : []));
    assert.deepEqual(
      results.get(file).map(({ line }) => line),
      marked,
      file,
    );
    const fixes = results.get(file).flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix));
    if (fixes.length === 0) continue;
    // An edit that adds an import starts at the top of the file, so only one can be applied. The last line is left to check.
    const { range, text } = fixes.at(-1);
    writeFiles(folder, { [file]: code.slice(0, range[0]) + text + code.slice(range[1]) });
    mended.push([file.replace(".ts", ".js"), promised(examples[i + 1])]);
  }

  assert.equal(mended.length, 7);
  run(bin("tsc"), [], folder);
  const lastLineOf = (text) => text.trim().split("\n").at(-1);
  for (const [file, correct] of mended) {
    assert.equal(lastLineOf(run(process.execPath, [file], folder)), lastLineOf(correct), file);
  }
}

test("the porting rules work under the oldest ESLint, parser and TypeScript, installed by npm", () => {
  const oldest = JSON.parse(read(root, "package.json")).peerDependencies.eslint.replace(">=", "~");
  const folder = newProject();
  run(
    "npm",
    ["install", tarball, `eslint@${oldest}`, "@typescript-eslint/parser@6", "typescript@5.4"],
    folder,
  );
  checkRules(folder, { "eslint.config.js": OLD_CONFIG });
});

test("the porting rules work under ESLint 9, installed by pnpm", () => {
  const tools = newProject();
  run("npm", ["install", "pnpm"], tools);
  const folder = newProject();
  const packages = [tarball, "eslint@9", "typescript-eslint", "typescript@5.9"];
  run(join(tools, "node_modules/.bin/pnpm"), ["add", ...packages], folder);
  checkRules(folder, { "eslint.config.mjs": CONFIG });
});

test("the porting rules work under ESLint 10, with the package linked from a folder of another name", () => {
  const unpacked = newProject();
  run("tar", ["-xf", tarball, "--strip-components=1"], unpacked);
  run("npm", ["install", "--omit=dev", "--ignore-scripts"], unpacked);
  const folder = newProject();
  run("npm", ["install", "eslint@10", "typescript-eslint", "typescript@6"], folder);
  run("ln", ["-s", unpacked, "node_modules/java-function"], folder);
  checkRules(folder, { "eslint.config.mjs": CONFIG });
});

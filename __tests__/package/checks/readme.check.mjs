// The README, followed as it is written.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { COMPILERS, tsc } from "../support/harness.mjs";
import { blocksOf, freshClone, newProject, promised, runs, writeFiles } from "../support/manual.mjs";
import { newerNode, read, root, run, withNewerNode } from "../support/shell.mjs";

const readme = read(root, "README.md");
const [first, ...others] = blocksOf("README.md", "ts");
const [install] = blocksOf("README.md", "sh");
const [config] = blocksOf("README.md", "json");
const [, oldestNpm, newestNpm] = /npm (\d+) to (\d+)/.exec(readme);
const [, file, start] = /Save the program above as `(.*?)`, and run `(.*?)`/.exec(readme);

for (const [version, node, options] of [
  [`${oldestNpm}.0.0`, process.execPath, {}],
  [newestNpm, newerNode, withNewerNode],
]) {
  test(`npm ${version}: in an empty project, the README's steps run each of its programs`, options, () => {
    const tools = newProject();
    run("npm", ["install", `npm@${version}`], tools);
    const folder = newProject({ "tsconfig.json": config, [file]: first });
    const shell = (script) =>
      run("sh", ["-ec", script], folder, [join(tools, "node_modules/.bin/npm"), node]);
    assert.ok(shell("npm --version").startsWith(version));

    freshClone();
    shell(install);
    assert.equal(shell(start), promised(first));

    shell("rm -r ../java-function && npm ci");
    writeFiles(folder, Object.fromEntries(others.map((code, i) => [`other-${i}.ts`, code])));
    for (const [, compiler] of COMPILERS) {
      shell("rm *.js");
      run(process.execPath, [tsc(compiler)], folder);
      runs(folder, "first.js", first);
      for (const [i, code] of others.entries()) runs(folder, `other-${i}.js`, code);
    }
  });
}

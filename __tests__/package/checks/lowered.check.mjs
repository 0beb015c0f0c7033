// The library as React Native ships it: bundled, and then lowered to functions by its Babel preset.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { examplesIn, programOf, promisedBy } from "../support/examples.cjs";
import { consumer, filesIn, node, prints, tool, write } from "../support/harness.mjs";
import { bundledReplay } from "../support/replay.mjs";
import { read, root } from "../support/shell.mjs";

const require = createRequire(join(consumer, "package.json"));

/** Lowers the bundle `file` in place, and returns its name. */
function lowered(file) {
  const { code } = require("@babel/core").transformSync(read(consumer, file), {
    cwd: consumer,
    filename: join(consumer, "bundle.js"),
    presets: [["module:@react-native/babel-preset", { enableBabelRuntime: false }]],
    compact: false,
    comments: false,
  });
  assert.doesNotMatch(code, /\bclass( \w+)? extends [\w.]+ \{/);
  write(file, code);
  return file;
}

const BUNDLED = ["--target=es2021", "--conditions=module"];

function bundled(entry) {
  tool("esbuild", entry, "--bundle", "--platform=node", ...BUNDLED, "--outfile=lowered.cjs");
  return lowered("lowered.cjs");
}

test("lowered by React Native's preset, the library replays the JVM's recording", () => {
  assert.equal(node(lowered(bundledReplay(BUNDLED))), "true 0\n");
});

test("so lowered, each program in examples/ prints what it says", () => {
  for (const file of filesIn("examples")) prints(node(bundled(file)), file);
});

test("and so does each example in the source", () => {
  const files = readdirSync(join(root, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"));
  const examples = files.flatMap((file) => examplesIn(read(root, "src", file)));
  assert.ok(examples.length > 150);
  write(
    "tags.ts",
    `import { ${Object.keys(require("java-function"))} } from "java-function";\n${examples.map(programOf).join("\n")}`,
  );
  assert.deepEqual(node(bundled("tags.ts")).trimEnd().split("\n"), examples.flatMap(promisedBy));
});

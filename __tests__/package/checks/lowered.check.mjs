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

/** Each profile of the preset, and a helper that shows it at work: one lowers classes, and the other `for…of` and generators. */
const PROFILES = { default: "_inherits(", "hermes-stable": "_createForOfIteratorHelperLoose(" };

/** Lowers the bundle `file` in place, and returns its name. */
function lowered(file, profile) {
  const { code } = require("@babel/core").transformSync(read(consumer, file), {
    cwd: consumer,
    filename: join(consumer, "bundle.js"),
    presets: [
      [
        "module:@react-native/babel-preset",
        { enableBabelRuntime: false, dev: true, unstable_transformProfile: profile },
      ],
    ],
    compact: false,
    comments: false,
  });
  assert.ok(code.includes(PROFILES[profile]), `${file} was not lowered`);
  write(file, code);
  return file;
}

// Without the last, esbuild renames a class that refers to itself, and so changes the text of a record.
const BUNDLED = ["--target=es2021", "--conditions=module", "--keep-names"];

function bundled(entry, profile) {
  tool("esbuild", entry, "--bundle", "--platform=node", ...BUNDLED, "--outfile=lowered.cjs");
  return lowered("lowered.cjs", profile);
}

for (const profile of Object.keys(PROFILES)) {
  test(`${profile}: lowered by React Native's preset, the library replays the JVM's recording`, () => {
    assert.equal(node(lowered(bundledReplay(BUNDLED), profile)), "true 0\n");
  });

  test(`${profile}: so lowered, each program in examples/ prints what it says`, () => {
    for (const file of filesIn("examples")) prints(node(bundled(file, profile)), file);
  });

  test(`${profile}: and so does each example in the source`, () => {
    const files = readdirSync(join(root, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"));
    const examples = files.flatMap((file) => examplesIn(read(root, "src", file)));
    assert.ok(examples.length > 150);
    const programs = examples.map(
      (example) => `${programOf(example)} await new Promise((done) => setTimeout(done));`,
    );
    write(
      "tags.ts",
      `import { ${Object.keys(require("java-function"))} } from "java-function";\n(async () => { ${programs.join("\n")} })();`,
    );
    assert.deepEqual(node(bundled("tags.ts", profile)).trimEnd().split("\n"), examples.flatMap(promisedBy));
  });

  test(`${profile}: so lowered, a stream that ends early still releases a generator`, () => {
    write(
      "early.ts",
      `import { Stream } from "java-function";
    function* lines(name: string) { try { yield* ["a", "b"]; } finally { console.log(name); } }
    Stream.from(lines("found")).findFirst(); // => found
    Stream.of(1).flatMap(() => lines("inner")).limit(1).toList(); // => inner
    [...Stream.from(lines("pulled")).limit(1)]; // => pulled
    try { Stream.from(lines("thrown")).forEach(() => { throw new Error(); }); } catch {} // => thrown`,
    );
    prints(node(bundled("early.ts", profile)), "early.ts");
  });
}

// Tries the packed package as users would. Run by `npm run test:package`.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { rollup } from "rollup";
import { bundleOf, bundleSize } from "../../../scripts/bundle-size.mjs";
import { consumer, matchesSnapshot, node, tool, write } from "../support/harness.mjs";
import { read, tarball } from "../support/shell.mjs";
import "./readme.check.mjs";
import "./setup.check.mjs";
import "./lint.check.mjs";
import "./publishing.check.mjs";
import "./compilers.check.mjs";
import "./types.check.mjs";
import "./editor.check.mjs";
import "./runtimes.check.mjs";
import "./lowered.check.mjs";

// The limit is there to catch an import that drags other modules in, not to count bytes.
test("a bundle of Predicate alone is at most 8.5 KiB, minified and gzipped", () => {
  const size = bundleSize(consumer, "Predicate");
  assert.ok(size <= 8.5 * 1024, `${size} bytes`);
});

test("Collections, Maps and Entry bring no stream into a bundle, and nothing brings the lint rule", () => {
  const names = ["Collections", "Maps", "Entry", "Stream"];
  assert.deepEqual(
    names.filter((name) => bundleOf(consumer, name).includes("takeWhile")),
    ["Stream"],
  );
  assert.doesNotMatch(
    read(consumer, "node_modules/java-function/dist/cjs/index.js"),
    /TSAbstractMethodDefinition/,
  );
});

test("only a bundle with a sorted map or set holds the sorted index", () => {
  const names = [
    "Collections",
    "Maps",
    "Collectors",
    "Stream",
    "HashMap",
    "PriorityQueue",
    "TreeMap",
    "TreeSet",
  ];
  assert.deepEqual(
    names.filter((name) => bundleOf(consumer, name).includes("rankOfIdentical")),
    ["TreeMap", "TreeSet"],
  );
});

test("nothing that is shipped has a class static block, which React Native's preset refuses", () => {
  const dist = join(consumer, "node_modules/java-function/dist");
  const scripts = readdirSync(dist, { recursive: true }).filter((file) => /\.[cm]?js$/.test(file));
  assert.ok(scripts.length > 100);
  assert.deepEqual(
    scripts.filter((file) => /^\s*static\s*\{/m.test(read(dist, file))),
    [],
  );
});

test("Rollup finds no top-level this in the ES modules", async () => {
  const warnings = new Set();
  const input = join(consumer, "node_modules/java-function/dist/esm/index.js");
  await rollup({
    input,
    external: [/^reflect-metadata/],
    onwarn: ({ code }) => warnings.add(code),
  });
  assert.deepEqual([...warnings], ["CIRCULAR_DEPENDENCY"]);
});

test("reflect-metadata is the only dependency, and esbuild resolves it on a neutral platform", () => {
  const { dependencies } = JSON.parse(read(consumer, "node_modules/java-function/package.json"));
  assert.deepEqual(Object.keys(dependencies), ["reflect-metadata"]);

  write("neutral.mjs", 'import { TreeSet } from "java-function"; console.log(String(new TreeSet([2, 1])));');
  tool("esbuild", "neutral.mjs", "--bundle", "--platform=neutral", "--outfile=bundle.mjs");
  assert.equal(node("bundle.mjs"), "[1, 2]\n");
});

test("publint and attw report nothing", () => {
  assert.match(tool("publint", "run", tarball, "--strict"), /All good/);
  assert.match(tool("attw", tarball), /No problems found/);
});

test("the report of the public API is up to date", () => {
  // API Extractor does not look into node_modules.
  cpSync(join(consumer, "node_modules/java-function/dist/cjs"), join(consumer, "declarations"), {
    recursive: true,
  });
  tool("api-extractor", "run", "--local");
  matchesSnapshot("api-report.md", read(consumer, "report.api.md"));
});

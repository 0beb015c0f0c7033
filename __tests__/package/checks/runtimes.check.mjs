// The built package beside other libraries, and on other runtimes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { consumer, node, prints, tool, write } from "../support/harness.mjs";
import { bundledReplay } from "../support/replay.mjs";
import { newerNode, run, withNewerNode } from "../support/shell.mjs";

const RUNTIMES = {
  "this Node": node,
  "Node 24": (file) => run(newerNode, [file], consumer),
  Bun: (file) => tool("bun", "run", `./${file}`),
  Deno: (file) => tool("deno", "run", "--allow-read", "--allow-env", file),
};

const POLYFILLS = [
  "reflect-metadata",
  "reflect-metadata/lite",
  "reflect-metadata-0.1",
  "core-js/full/reflect",
  "@abraham/reflection",
];

for (const own of POLYFILLS) {
  test(`the user's own ${own}, loaded before the library or after it`, () => {
    for (const order of [
      [own, "java-function"],
      ["java-function", own],
    ]) {
      prints(node("own-metadata.cjs", ...order), "own-metadata.cjs");
    }
  });
}

test("reflect-metadata 0.2 keeps an older polyfill's entries only if that came before the library", () => {
  for (const older of ["reflect-metadata-0.1", "core-js/full/reflect"]) {
    const entryAfter = (...order) =>
      node(
        "-p",
        `for (const name of ${JSON.stringify(order)}) require(name);
        Reflect.defineMetadata("own", "kept", Date);
        require("reflect-metadata");
        Reflect.getMetadata("own", Date)`,
      );
    assert.equal(entryAfter(older, "java-function"), "kept\n");
    assert.equal(entryAfter("java-function", older), "undefined\n");
  }
});

test("a bundle loads after @abraham/reflection, and leaves it as it was", () => {
  write(
    "partial.mjs",
    `import "@abraham/reflection";
    import { functionalMethodOf, Predicate } from "java-function";
    console.log(functionalMethodOf(Predicate), "getOwnMetadataKeys" in Reflect);`,
  );
  tool("esbuild", "partial.mjs", "--bundle", "--outfile=bundle.js");
  assert.deepEqual([node("partial.mjs"), node("bundle.js")], ["test false\n", "test false\n"]);
});

test("the user's own Reflect.getMetadata sees the library's entries", () => {
  const load = 'const { Predicate } = require("java-function"); require("reflect-metadata");';
  assert.equal(
    node("-p", `${load} Reflect.getMetadata("java-function:declaration", Predicate).method`),
    "test\n",
  );
});

test("where code generation is forbidden, the built package replays the JVM's recording", () => {
  assert.equal(node("--disallow-code-generation-from-strings", bundledReplay()), "true 0\n");
});

for (const [name, runOn] of Object.entries(RUNTIMES)) {
  const options = name === "Node 24" ? withNewerNode : {};

  test(`${name}: Luxon, decimal.js, Vue and the runtime's own set methods`, options, () => {
    const output = runOn("real-values.mjs");
    assert.match(output, name === "this Node" ? /^ok/ : /^ok.* union/);
  });

  test(`${name}: the order and the hash of other libraries' dates, decimals and ids`, options, () => {
    assert.match(runOn("real-kinds.mjs"), name === "Deno" ? /^ok native\n$/ : /^ok/);
  });

  test(`${name}: the maps, wrappers and mocks of Vue, MobX, quick-lru, lodash and Sinon`, options, () => {
    assert.equal(runOn("real-guests.mjs"), "ok\n");
  });

  test(
    `${name}: the sorted and the hash collections beside Vue, copiers, assert and a second copy`,
    options,
    () => {
      assert.match(runOn("real-collections.mjs"), name === "Node 24" ? /^ok groupBy\n$/ : /^ok/);
    },
  );

  test(`${name}: import and require give the same classes, and the JVM's recording replays`, options, () => {
    prints(runOn("both-builds.mjs").replace(/\[ *\]/, "[]"), "both-builds.mjs");
    assert.equal(runOn(bundledReplay()), "true 0\n");
  });
}

test("the library loads and works where Object.prototype is frozen", () => {
  const program = `Object.freeze(Object.prototype);
    const { Predicate, TreeMap } = require("java-function");
    [...new TreeMap([[2, "b"], [1, "a"]]).keys()].filter(Predicate.isEqual(1).toFunction()).join()`;
  assert.equal(node("-p", program), "1\n");
});

test("a TreeMap of a million numbers fits a heap of 256 MB", () => {
  const fill = `const map = new (require("java-function").TreeMap)();
    for (let n = 0; n < 1e6; n++) map.set((n * 7919) % 1e6, n);
    map.tailMap(500000).size`;
  assert.equal(node("--max-old-space-size=256", "-p", fill), "500000\n");
});

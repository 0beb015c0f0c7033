// Tries the packed package as users would, in a folder outside the checkout. Run by `npm run test:package`.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { predicateBundleSize } from "../../scripts/bundle-size.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const temporary = mkdtempSync(join(tmpdir(), "java-function-"));
const consumer = join(temporary, "consumer");
let tarball;

const read = (...path) => readFileSync(join(...path), "utf8");
const promised = (code) => [...code.matchAll(/\/\/ => (.*)/g)].map((match) => `${match[1]}\n`).join("");
const snippet = /```ts\n(.*?)```/s.exec(read(root, "README.md"))[1];
const examples = readdirSync(join(root, "examples"))
  .filter((file) => file !== "index.ts")
  .map((file) => `examples/${file}`);
const programs = [...examples, "faults.ts"];

function attempt(command, args, cwd = consumer) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  return { status, stdout, all: `${stdout}${stderr}` };
}

function run(command, args, cwd) {
  const { status, stdout, all } = attempt(command, args, cwd);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${all}`);
  return stdout;
}

const node = (...args) => run(process.execPath, args);
const tool = (name, ...args) => run(join(consumer, "node_modules/.bin", name), args);
const tsc = (compiler) => join(consumer, "node_modules", compiler, "bin/tsc");

/** Checks that running `source`, as `output` does, prints what its comments say. */
const prints = (output, source) => assert.equal(output, promised(read(consumer, source)), source);

function writeConfig(folder, files, options) {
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

before(() => {
  run("npm", ["pack", "--pack-destination", temporary], root);
  tarball = join(temporary, readdirSync(temporary)[0]);
  cpSync(join(root, "__tests__/package/consumer"), consumer, { recursive: true });
  cpSync(join(root, "examples"), join(consumer, "examples"), { recursive: true });
  cpSync(join(root, "__tests__/types"), join(consumer, "types"), { recursive: true });
  run("npm", ["ci"]);
  run("npm", ["install", "--no-save", tarball]);
});

after(() => rmSync(temporary, { recursive: true }));

for (const origin of ["tarball", "git URL"]) {
  const skip = origin === "git URL" && !existsSync(join(root, ".git"));
  test(
    `installed from a ${origin}, the README's first snippet runs under import and require`,
    { skip },
    () => {
      const folder = join(temporary, origin.replace(" ", "-"));
      const head = () => run("git", ["rev-parse", "HEAD"], root).trim();
      mkdirSync(folder);
      writeFileSync(join(folder, "package.json"), "{}");
      run(
        "npm",
        ["install", origin === "tarball" ? tarball : `git+${pathToFileURL(root)}#${head()}`],
        folder,
      );
      for (const file of ["first.mts", "first.cts"]) writeFileSync(join(folder, file), snippet);
      writeConfig(folder, ["first.mts", "first.cts"]);
      run(process.execPath, [tsc("typescript")], folder);
      for (const file of ["first.mjs", "first.cjs"]) {
        assert.equal(node(join(folder, "out", file)), promised(snippet));
      }
    },
  );
}

for (const experimentalDecorators of [false, true]) {
  const decorators = `${experimentalDecorators ? "experimental" : "standard"} decorators`;

  for (const [version, compiler] of [
    ["5.4", "typescript-5.4"],
    ["6", "typescript"],
    ["7", "typescript-7"],
  ]) {
    test(`TypeScript ${version}, ${decorators}: the type tests hold and the examples run`, () => {
      assert.ok(node(tsc(compiler), "--version").startsWith(`Version ${version}.`));
      const types = readdirSync(join(consumer, "types")).map((file) => `types/${file}`);
      rmSync(join(consumer, "out"), { recursive: true, force: true });
      writeConfig(consumer, [...programs, ...types, "exported.ts"], { experimentalDecorators });
      node(tsc(compiler));
      for (const file of programs) prints(node(`out/${file.replace(".ts", ".js")}`), file);
      assert.doesNotMatch(read(consumer, "out/exported.d.ts"), /\bany\b/);
    });

    test(`TypeScript ${version}, ${decorators}: a compile error names the method and the fix`, () => {
      writeFileSync(
        join(consumer, "refused.ts"),
        read(consumer, "types/decorator.test-d.ts").replaceAll("@ts-expect-error", ""),
      );
      writeConfig(consumer, ["refused.ts"], { experimentalDecorators, noEmit: true });
      const { all } = attempt(process.execPath, [tsc(compiler)]);
      for (const sentence of [
        "shut() counts as a second abstract method. Remove it, or give it a body and list it: @FunctionalInterface({ defaults: ['shut'] }).",
        "Name the functional method: write extends Functional('run').",
        "twice() is listed in defaults, but the class has no such method.",
        "start() is named as the functional method, but the class has no such method.",
        "equals() belongs to Object",
      ]) {
        assert.ok(all.includes(sentence), `${sentence}\nis not in\n${all}`);
      }
    });
  }

  // esbuild, which tsx uses too, emits no design:* metadata.
  test(`tsx, ${decorators}`, () => {
    writeConfig(consumer, programs, { experimentalDecorators });
    for (const file of ["faults.ts", "examples/converter.ts"]) prints(tool("tsx", file), file);
  });

  test(`a minified esbuild bundle, ${decorators}`, () => {
    writeConfig(consumer, programs, { experimentalDecorators });
    for (const file of ["faults.ts", "examples/validator.ts", "examples/streams.ts"]) {
      tool("esbuild", file, "--bundle", "--minify", "--target=es2022", "--outfile=bundle.js");
      prints(node("bundle.js"), file);
    }
  });

  test(`ts-jest, ${decorators}`, () => {
    writeConfig(consumer, programs, { experimentalDecorators, module: "commonjs", esModuleInterop: true });
    const check = `const log = jest.spyOn(console, "log").mockImplementation();
      test("faults", () => {
        require("./faults");
        expect(log.mock.calls.map((args) => args.join(" ") + "\\n").join("")).toBe(${JSON.stringify(promised(read(consumer, "faults.ts")))});
      });`;
    writeFileSync(join(consumer, "faults.test.js"), check);
    tool("jest", "--preset=ts-jest", "--no-cache", "faults.test.js");
  });
}

test("plain JavaScript: import and require give the same classes, and no global changes", () => {
  prints(node("both-builds.mjs"), "both-builds.mjs");
});

for (const own of ["reflect-metadata", "reflect-metadata-0.1"]) {
  test(`the user's own ${own}, loaded before the library or after it`, () => {
    prints(node("own-metadata.cjs", own, "java-function"), "own-metadata.cjs");
    prints(node("own-metadata.cjs", "java-function", own), "own-metadata.cjs");
  });
}

test("the user's own Reflect.getMetadata sees the library's entries", () => {
  const load = 'const { Predicate } = require("java-function"); require("reflect-metadata");';
  assert.equal(
    node("-p", `${load} Reflect.getMetadata("java-function:declaration", Predicate).method`),
    "test\n",
  );
});

test("where code generation is forbidden, the built package replays the JVM's recording", () => {
  cpSync(join(root, "__tests__/jvm"), join(consumer, "jvm"), { recursive: true });
  const replay = `
    import { deliberate } from "./deliberate.js";
    import { run } from "./interpreter.js";
    import { recorded } from "./recording.js";
    const rows = [...recorded("written.tsv"), ...recorded("random.tsv.gz")].filter(([text]) => !(text in deliberate));
    const wrong = rows.filter(([text, outcome, trace]) => JSON.stringify(run(text, null)) !== JSON.stringify({ outcome, trace }));
    console.log(rows.length > 5000, wrong);`;
  writeFileSync(join(consumer, "jvm/main.ts"), replay);
  tool(
    "esbuild",
    "jvm/main.ts",
    "--bundle",
    "--platform=node",
    "--packages=external",
    "--outfile=jvm/main.cjs",
  );
  assert.equal(node("--disallow-code-generation-from-strings", "jvm/main.cjs"), "true []\n");
});

test("a bundle of Predicate alone is at most 6 KiB, minified and gzipped", () => {
  const size = predicateBundleSize(consumer);
  assert.ok(size <= 6 * 1024, `${size} bytes`);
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
  const report = join(root, "__tests__/package/api-report.md");
  const current = read(consumer, "report.api.md");
  if (process.env.UPDATE_API_REPORT) writeFileSync(report, current);
  assert.equal(current, read(report));
});

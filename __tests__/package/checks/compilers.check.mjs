// Each supported compiler, in both decorator modes.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  COMPILERS,
  consumer,
  errorsOf,
  filesIn,
  matchesSnapshot,
  node,
  prints,
  RELEASED,
  releasedFiles,
  tool,
  tsc,
  write,
  writeConfig,
} from "../support/harness.mjs";
import { promised } from "../support/manual.mjs";
import { read } from "../support/shell.mjs";

/** What a release refused and now compiles: `flatMap` to an array. */
const NOW_ACCEPTED = [
  "released/0.1.0/types/streams.test-d.ts(90,1): error TS2578: Unused '@ts-expect-error' directive.",
];

const programs = [...filesIn("examples"), "faults.ts"];
const types = filesIn("types");
const released = filesIn("released");

function runEach(files) {
  for (const file of files) {
    prints(node(file.endsWith(".ts") ? `out/${file.replace(/ts$/, "js")}` : file), file);
  }
}

for (const [version, compiler] of COMPILERS) {
  test(`TypeScript ${version}: the examples compile without strict`, () => {
    assert.ok(node(tsc(compiler), "--version").startsWith(`Version ${version}.`));
    for (const loose of [{ strict: false }, { strictBindCallApply: false, experimentalDecorators: true }]) {
      const files = [...programs, "released/0.1.0/examples/validator.ts"];
      assert.equal(errorsOf(compiler, files, { ...loose, skipLibCheck: true }), "");
    }
  });

  test(`TypeScript ${version}: whatever is inferred can be exported`, () => {
    write("members.ts", node("list-members.cjs", "all"));
    assert.equal(errorsOf(compiler, ["exported.ts", "factories.ts", "members.ts"]), "");
    assert.doesNotMatch(read(consumer, "out/exported.d.ts"), /\bany\b/);
    assert.ok(read(consumer, "out/factories.d.ts").length < 20_000);
    writeConfig(consumer, ["uses-factories.ts", "out/members.d.ts"], { noEmit: true, outDir: undefined });
    node(tsc(compiler));
  });

  test(`TypeScript ${version}: records run under standard and legacy class fields`, () => {
    for (const useDefineForClassFields of [true, false]) {
      assert.equal(errorsOf(compiler, ["records.ts"], { useDefineForClassFields }), "");
      assert.doesNotMatch(read(consumer, "out/records.d.ts"), /\bany\b/);
      runEach(["records.ts"]);
    }
  });

  test(`TypeScript ${version}: the programs of each release compile and run unchanged`, () => {
    const sources = released.filter((file) => file.endsWith(".ts"));
    assert.deepEqual(errorsOf(compiler, sources).trim().split("\n"), NOW_ACCEPTED);
    runEach(released.filter((file) => promised(read(consumer, file)) !== ""));
  });
}

test("minifying keeps the text of a recordOf, and that of a class only with --keep-names", () => {
  write("text.ts", 'import { local, Pair } from "./records"; console.log(`${Pair.of(1, 2)} ${local}`);');
  const textWith = (...flags) => {
    tool("esbuild", "text.ts", "--bundle", "--minify", "--outfile=bundle.js", ...flags);
    return node("bundle.js").trim().split("\n").at(-1);
  };
  assert.match(textWith(), /^\w{1,2}\[.*first=1, second=2.*\] Record\[shop=north, year=2025\]$/);
  assert.match(textWith("--keep-names"), /^Pair\[/);
});

test("the releases keep each program once", () => {
  const texts = releasedFiles().map((file) => read(RELEASED, file));
  assert.deepEqual(
    releasedFiles().filter((_, i) => texts.indexOf(texts[i]) < i),
    [],
  );
});

test("the messages for ordinary mistakes are the reviewed ones", () => {
  matchesSnapshot("mistakes.txt", errorsOf("typescript", ["mistakes.ts"], { noEmit: true }));
});

for (const experimentalDecorators of [false, true]) {
  const decorators = `${experimentalDecorators ? "experimental" : "standard"} decorators`;

  for (const [version, compiler] of COMPILERS) {
    test(`TypeScript ${version}, ${decorators}: the type tests hold and the examples run`, () => {
      assert.equal(errorsOf(compiler, [...programs, ...types], { experimentalDecorators }), "");
      runEach(programs);
    });

    test(`TypeScript ${version}, ${decorators}: a compile error names the method and the fix`, () => {
      write("refused.ts", read(consumer, "types/decorator.test-d.ts").replaceAll("@ts-expect-error", ""));
      const all = errorsOf(compiler, ["refused.ts", "mistakes.ts"], {
        experimentalDecorators,
        noEmit: true,
        skipLibCheck: true,
      });
      for (const sentence of [
        "shut() is not listed, and so counts as a second abstract method. If it has a body, here or in a parent, write @FunctionalInterface({ defaults: ['shut'] })",
        "Some methods are not listed, and so count as abstract. If they have a body, here or in a parent, write @FunctionalInterface({ defaults: ['",
        "declare static from: <T>(lambda: LikeOf<X<T>>) => X<T>",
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
    write("faults.test.js", check);
    tool("jest", "--preset=ts-jest", "--no-cache", "faults.test.js");
  });
}

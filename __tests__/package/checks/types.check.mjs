// Which small programs compile, and which are refused.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { caseFiles, wrongVerdicts } from "../../types/cases.cjs";
import { compiledIn, namesIn, source } from "../support/fromPrograms.mjs";
import { COMPILERS, consumer, errorsOf, RELEASED, releasedFiles, write } from "../support/harness.mjs";
import { read } from "../support/shell.mjs";

const DECLARATIONS = { emitDeclarationOnly: true, skipLibCheck: true };

/** The programs that a release compiled only because it leaked an `any`. */
const WRONG = [
  [
    /^Rule any-arguments \w+ (optional|.*typed.*|.*overload|after-object)$/,
    "The result was `any`, which also admitted `Predicate.from<any>(42)`. It is a Predicate, as for any other argument.",
  ],
  [
    /^\w+ plain bare unknown$/,
    "The lambda uses a parameter that nothing gives a type. It was `any` in 0.1.0, and is `unknown`.",
  ],
];

const cases = caseFiles();
mkdirSync(join(consumer, "cases"));
for (const [file, text] of Object.entries(cases)) write(`cases/${file}`, text);
write("from.ts", source);

for (const [version, compiler] of COMPILERS) {
  test(`TypeScript ${version}: each of the type cases compiles or is refused, as its title says`, () => {
    const files = Object.keys(cases);
    const output = errorsOf(
      compiler,
      files.map((file) => `cases/${file}`),
      DECLARATIONS,
    );
    assert.deepEqual(wrongVerdicts(files, output), [], output);
  });

  test(`TypeScript ${version}: every call of from that a release compiled still compiles`, () => {
    const compiled = new Set(compiledIn(errorsOf(compiler, ["from.ts"], DECLARATIONS)));
    const lost = releasedFiles()
      .filter((file) => file.endsWith("from-programs.txt"))
      .flatMap((record) => namesIn(read(RELEASED, record)).filter((name) => !compiled.has(name)));
    const unexcused = lost.filter((name) => !WRONG.some(([names]) => names.test(name)));
    const unneeded = WRONG.filter(([names]) => !lost.some((name) => names.test(name)));
    assert.deepEqual({ unexcused, unneeded }, { unexcused: [], unneeded: [] });
  });
}

for (const [version, compiler] of COMPILERS) {
  test(`TypeScript ${version}: other libraries' dates and decimals have a natural order`, () => {
    const options = { noEmit: true, skipLibCheck: true, types: ["node"] };
    assert.equal(errorsOf(compiler, ["ordered.mts"], options), "");
  });
}

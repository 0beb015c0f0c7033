import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deliberate } from "./deliberate.js";
import { run } from "./interpreter.js";
import { recorded } from "./recording.js";

const written = recorded("written.tsv");
const random = recorded("random.tsv.gz");

function disagreements(rows: string[][], nothing: null | undefined) {
  const found = rows.flatMap(([text, outcome, trace]) => {
    const here = run(text, nothing);
    return here.outcome === outcome && here.trace === trace ? [] : [{ text, java: { outcome, trace }, here }];
  });
  return { count: found.length, shortest: found.sort((a, b) => a.text.length - b.text.length).slice(0, 3) };
}

describe.each([null, undefined])("with %s for Java's null", (nothing) => {
  test("the written cases give the JVM's results, exceptions and order of calls", () => {
    const rows = written.filter(([text]) => !(text in deliberate));
    expect(disagreements(rows, nothing)).toEqual({ count: 0, shortest: [] });
  });

  test("so do the random cases", () => {
    expect(random.length).toBeGreaterThanOrEqual(5000);
    expect(disagreements(random, nothing)).toEqual({ count: 0, shortest: [] });
  });
});

test("the recording is of the cases as they are written now", () => {
  const lines = readFileSync(join(__dirname, "cases.txt"), "utf8").split(/\r?\n/);
  expect(written.map(([text]) => text)).toEqual(lines.filter((line) => line !== "" && !line.startsWith("#")));
});

test.each(Object.entries(deliberate))(
  "a deliberate difference is real and documented: %s",
  (text, { row, ...ours }) => {
    const [, outcome, trace] = written.find(([other]) => other === text)!;
    expect(run(text, null)).toEqual(ours);
    expect({ outcome, trace }).not.toEqual(ours);
    expect(readFileSync(join(__dirname, "../../docs/differences.md"), "utf8")).toContain(`| ${row} `);
  },
);

import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { IntStream, Stream } from "java-function";

/** What `program` prints in a process whose heap has so many megabytes. */
function outputIn(megabytes: number, program: string) {
  const bundle = buildSync({
    stdin: {
      contents: `import { Stream } from "java-function"; let next = 0; ${program}`,
      resolveDir: __dirname,
    },
    bundle: true,
    target: "es2022",
    write: false,
  });
  const input = bundle.outputFiles[0].text;
  return Number(execFileSync(process.execPath, [`--max-old-space-size=${megabytes}`], { input }));
}

test("ten million generated elements pass through filter, map and reduce in a 64 MB heap", () => {
  const program = `
    const stream = Stream.generate(() => ({ id: next++ })).limit(10_000_000);
    console.log(stream.filter((item) => item.id % 2 === 0).map((item) => [item.id]).reduce([0], ([a], [b]) => [a + b])[0]);`;
  expect(outputIn(64, program)).toBe(4_999_999 * 5_000_000);
});

test("the top ten of two million generated rows of 40 numbers are found in a 256 MB heap", () => {
  const program = `
    const rows = Stream.generate(() => Array(40).fill((next++ * 7919) % 2_000_000)).limit(2_000_000);
    console.log(rows.sorted((a, b) => b[0] - a[0]).limit(10).toList()[9][0]);`;
  expect(outputIn(256, program)).toBe(1_999_990);
});

describe.each(["left", "right"])("10,000 streams folded with concat from the %s", (side) => {
  const numbers = IntStream.range(0, 10_000).toArray();
  function folded(log: number[] = []) {
    const streams = numbers.map((n) =>
      Stream.of(n)
        .peek(() => log.push(n))
        .onClose(() => log.push(n)),
    );
    return side === "left"
      ? streams.reduce((a, b) => Stream.concat(a, b))
      : streams.reduceRight((a, b) => Stream.concat(b, a));
  }

  test("run in order, pushed or pulled", () => {
    expect(folded().toList()).toEqual(numbers);
    expect([...folded()]).toEqual(numbers);
  });

  test("short-circuit", () => {
    const log: number[] = [];
    expect([folded(log).skip(2).findFirst().get(), log]).toEqual([2, [0, 1, 2]]);
  });

  test("close in order", () => {
    const log: number[] = [];
    folded(log).close();
    expect(log).toEqual(numbers);
  });
});

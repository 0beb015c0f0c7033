// The everyday jobs at two sizes, and their means.
import jobs from "../everyday/jobs.mjs";
import { outcomeOf, race, start } from "../race.mjs";
import { figure, printHeader, printRow } from "../report.mjs";

const SIZES = process.env.ROWS?.split(",").map(Number) ?? [12, 100_000];
const titleOf = (size) => `${size.toLocaleString("en-US")} rows`;

const cellsOf = ({ time, cells }) => [
  time < 1 ? `${figure(time * 1000)} µs` : `${figure(time)} ms`,
  ...cells,
];

export async function printEveryday() {
  const outcomes = [];
  for (const size of SIZES) {
    const times = await race(Object.keys(jobs), (name) => start("everyday/measure.mjs", name, size));
    outcomes.push(new Map(Object.entries(times).map(([job, all]) => [job, outcomeOf(all)])));
  }

  printHeader("Table", "Geometric mean", "Best", "Worst");
  for (const [i, size] of SIZES.entries()) {
    const ranked = [...outcomes[i]]
      .filter(([, { ratio }]) => ratio)
      .sort(([, a], [, b]) => a.ratio - b.ratio);
    const mean = Math.exp(ranked.reduce((sum, [, { ratio }]) => sum + Math.log(ratio), 0) / ranked.length);
    const shown = ([job, { ratio }]) => `${ratio.toFixed(2)}, ${job}`;
    printRow(titleOf(size), mean.toFixed(2), shown(ranked[0]), shown(ranked.at(-1)));
  }

  printHeader("Job", ...SIZES.flatMap((size) => [titleOf(size), "Ratio", "To yardsticks"]));
  for (const job of outcomes[0].keys()) printRow(job, ...outcomes.flatMap((all) => cellsOf(all.get(job))));
}

// The everyday jobs at two sizes, and their means.
import { yardsticks } from "../contenders.mjs";
import jobs from "../everyday/jobs.mjs";
import { OURS, race, ratioOf, start } from "../race.mjs";
import { figure, median, printHeader, printRow } from "../report.mjs";

const SIZES = process.env.ROWS?.split(",").map(Number) ?? [12, 100_000];
const titleOf = (size) => `${size.toLocaleString("en-US")} rows`;

/** How we did on one job: beside the fastest library, if any has the job, and beside each yardstick. */
function outcomeOf({ [OURS]: ours, ...others }) {
  const [peer] = Object.keys(others)
    .filter((name) => !yardsticks.includes(name))
    .sort((a, b) => median(others[a]) - median(others[b]));
  const beside = yardsticks
    .filter((name) => name in others)
    .map((name) => `${name} ${ratioOf(ours, others[name]).toFixed(2)}`);
  const time = median(ours) < 1 ? `${figure(median(ours) * 1000)} µs` : `${figure(median(ours))} ms`;
  const ratio = peer && ratioOf(ours, others[peer]);
  return { ratio, cells: [time, peer ? `${ratio.toFixed(2)} ${peer}` : "", beside.join(", ")] };
}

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
  for (const job of outcomes[0].keys()) printRow(job, ...outcomes.flatMap((all) => all.get(job).cells));
}

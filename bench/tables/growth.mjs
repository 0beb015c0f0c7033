// How time and memory grow with size.
import { reply, start } from "../race.mjs";
import { figure, printHeader, printRow } from "../report.mjs";

const SIZES = {
  pipeline: [1e5, 1e6, 1e7],
  "top ten": [1e5, 1e6, 1e7],
  andThen: [1e4, 1e5, 1e6],
  concat: [1e4, 1e5, 1e6],
  grid: [1e4, 1e5, 1e6],
  cache: [1e4, 1e5, 1e6],
};

export async function printScale() {
  printHeader("Job", "Sizes", "Milliseconds", "Peak MiB of the process");
  for (const [job, sizes] of Object.entries(SIZES)) {
    const runs = [];
    for (const size of sizes) runs.push(await reply(start("scale.mjs", job, size)));
    const column = (key) => runs.map((run) => figure(run[key])).join("; ");
    printRow(
      job,
      sizes.map((size) => size.toLocaleString("en-US")).join("; "),
      column("time"),
      column("megabytes"),
    );
  }
}

export async function printKeys() {
  printHeader("Keys", "1,000, in ms", "10,000", "100,000", "Growth at each step");
  for (const [kind, times] of await reply(start("keys.mjs"))) {
    const steps = times.slice(1).map((time, i) => (time / times[i]).toFixed(1));
    printRow(kind, ...times.map(figure), steps.join("; "));
  }
}

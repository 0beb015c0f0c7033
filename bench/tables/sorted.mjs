// TreeMap and PriorityQueue beside their peers, and how a TreeMap's time grows.
import { OURS, outcomeOf, race, ratioOf, reply, start } from "../race.mjs";
import { figure, median, printHeader, printRow } from "../report.mjs";
import { heaps, maps } from "../sorted/contenders.mjs";

const raceOf = (names, ...job) => race(names, (name) => start("sorted/measure.mjs", name, ...job));

export async function printSorted() {
  for (const [collection, contenders] of Object.entries({ map: maps, heap: heaps })) {
    let hasHeader = false;
    for (const kind of ["numbers", "records"]) {
      for (const state of ["fresh", "warm"]) {
        const { all, ...steps } = await raceOf(Object.keys(contenders), collection, kind, state, 100_000);
        if (!hasHeader) {
          printHeader(
            `A ${collection} of`,
            "State",
            OURS,
            "Ratio",
            ...Object.keys(steps).map((name) => `\`${name}\``),
          );
        }
        hasHeader = true;
        const { time, cells } = outcomeOf(all);
        printRow(
          kind,
          state,
          `${figure(time)} ms`,
          cells[0],
          ...Object.values(steps).map((step) => outcomeOf(step).ratio.toFixed(2)),
        );
      }
    }
  }
}

export async function printSortedGrowth() {
  const PEER = "sorted-btree";
  const timesAt = (size, turns) =>
    race([OURS, PEER], (name) => start("sorted/growth.mjs", name, size), turns);
  const [small, large] = [await timesAt(100_000), await timesAt(1_000_000, 3)];
  printHeader("Order of the keys", "100,000 keys", "Ratio", "1,000,000 keys", "Ratio", "Relative growth");
  for (const job of Object.keys(small)) {
    const ratios = [small, large].map((times) => ratioOf(times[job][OURS], times[job][PEER]));
    const cells = [small, large].flatMap((times, i) => [
      `${figure(median(times[job][OURS]))} ms`,
      ratios[i].toFixed(2),
    ]);
    printRow(job, ...cells, (ratios[1] / ratios[0]).toFixed(2));
  }

  printHeader("A map of 10,000 keys", "Time", "Heap");
  for (const [name, time, kilobytes] of await reply(start("sorted/shrinking.mjs"))) {
    printRow(name, `${figure(time)} ms`, `${figure(kilobytes)} KiB`);
  }
}

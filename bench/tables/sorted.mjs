// TreeMap and PriorityQueue beside their peers, and how a TreeMap's time grows.
import { OURS, outcomeOf, race, ratioOf, start } from "../race.mjs";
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

  printHeader("Numbers", OURS, "Ratio to the bare tree");
  for (const size of [30_000, 300_000]) {
    const { all } = await raceOf([OURS, "sorted-btree"], "map", "numbers", "fresh", size);
    printRow(
      size.toLocaleString("en-US"),
      `${figure(median(all[OURS]))} ms`,
      ratioOf(all[OURS], all["sorted-btree"]).toFixed(2),
    );
  }
}

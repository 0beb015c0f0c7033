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
  const [PEER, NATIVE] = ["sorted-btree", "plain Map"];
  const timesAt = (size, turns) =>
    race([OURS, PEER, NATIVE], (name) => start("sorted/growth.mjs", name, size), turns);
  const sizes = [await timesAt(100_000), await timesAt(1_000_000, 3)];
  printHeader(
    "Order of the keys",
    `${OURS}, ms`,
    "Plain `Map`, ms",
    "Ratio to sorted-btree",
    "Relative growth",
  );
  for (const job of Object.keys(sizes[0])) {
    const timesOf = (name) =>
      name in sizes[0][job] ? sizes.map((times) => figure(median(times[job][name]))).join("; ") : "";
    const ratios = sizes.map((times) => ratioOf(times[job][OURS], times[job][PEER]));
    printRow(
      job,
      timesOf(OURS),
      timesOf(NATIVE),
      ratios.map((ratio) => ratio.toFixed(2)).join("; "),
      (ratios[1] / ratios[0]).toFixed(2),
    );
  }

  printHeader("A map of 10,000 keys", "Time", "Heap", "Heap of a plain `Map`");
  for (const [name, time, ...heaps] of await reply(start("sorted/shrinking.mjs"))) {
    printRow(name, `${figure(time)} ms`, ...heaps.map((kilobytes) => `${figure(kilobytes)} KiB`));
  }
}

// The process of one contender on one sorted job. The whole job is timed step by step, and a step's turn is its share of one.
import { contenders } from "../contenders.mjs";
import { randomBelow, shuffle } from "../random.mjs";
import { heaps, maps } from "./contenders.mjs";

const [contender, collection, kind, state, size] = process.argv.slice(2);
const does = (collection === "map" ? maps : heaps)[contender](await contenders[contender]());

/** How to make the key of a number, read that back, and compare two keys. A record is made anew for each step. */
const KINDS = {
  numbers: { keyOf: (n) => n, numberOf: (n) => n, compare: (a, b) => a - b },
  records: {
    keyOf: (n) => ({ day: n >> 8, slot: n & 255 }),
    numberOf: ({ day, slot }) => day * 256 + slot,
    compare: (a, b) => a.day - b.day || a.slot - b.slot,
  },
  strings: {
    keyOf: (n) => String(n).padStart(9),
    numberOf: Number,
    compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  },
  arrays: { keyOf: (n) => [n], numberOf: ([n]) => n, compare: (a, b) => a[0] - b[0] },
};

const below = randomBelow(1);

/** Returns the steps of a job on `count` keys. Each gives a number to check. */
function stepsOf({ keyOf, numberOf, compare }, count) {
  const keys = (offset) =>
    shuffle(
      Array.from({ length: count }, (_, n) => keyOf(2 * n + offset)),
      below,
    );
  const [added, sought, between, deleted] = [keys(0), keys(0), keys(1), keys(0)];
  let it;
  if (collection === "heap") {
    return {
      add: () => ((it = does.make(compare)), added.reduce((n, key) => (does.add(it, key), n + 1), 0)),
      poll: () => added.reduce((sum, _, i) => sum + (i % 7) * numberOf(does.poll(it)), 0),
    };
  }
  return {
    set: () => (
      (it = does.make(compare, typeof keyOf(0) !== "object")),
      added.reduce((n, key) => (does.set(it, key, n), n + 1), 0)
    ),
    get: () => sought.reduce((sum, key) => sum + does.get(it, key), 0),
    floorKey: () => between.reduce((sum, key) => sum + numberOf(does.floorKey(it, key)), 0),
    read: () => does.read(it),
    delete: () => deleted.reduce((n, key) => n + Number(does.delete(it, key)), 0),
  };
}

const times = {};

function runAll(steps) {
  const results = { all: 0 };
  let total = 0;
  for (const [name, step] of Object.entries(steps)) {
    const start = performance.now();
    results[name] = step();
    (times[name] ??= []).push(performance.now() - start);
    total += times[name].at(-1);
  }
  return { results, total };
}

if (state === "warm") for (const other of Object.values(KINDS)) runAll(stepsOf(other, 5000));
const steps = stepsOf(KINDS[kind], Number(size));
runAll(steps);
process.send(runAll(steps).results);
for (const name in times) times[name] = [];

process.on("message", (job) => process.send(job === "all" ? runAll(steps).total : times[job].shift()));

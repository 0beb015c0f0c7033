// The process that compares a TreeMap which has lost 99% of a million keys with one that only ever had the rest.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { TreeMap } from "../../dist/index.mjs";
import { randomBelow, shuffle } from "../random.mjs";
import { median } from "../report.mjs";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const keys = shuffle(
  Array.from({ length: 1e6 }, (_, n) => 2 * n),
  randomBelow(1),
);
const kept = keys.filter((_, i) => i % 100 === 0);

function fill(map, keys) {
  for (const key of keys) map.set(key, key);
  return map;
}

function shrunk(map) {
  fill(map, keys);
  keys.forEach((key, i) => i % 100 !== 0 && map.delete(key));
  return map;
}

function heapUsed() {
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** Returns the kilobytes that are freed when a map from `make` is dropped. */
function heapOf(make) {
  const holder = [make()];
  const before = heapUsed();
  holder.pop();
  return (before - heapUsed()) / 1024;
}

const sorted = () => new TreeMap((a, b) => a - b);
const cases = Object.entries({
  "Never larger": (map) => fill(map, kept),
  "Shrunk from a million": shrunk,
}).map(([name, prepare]) => ({ name, prepare, map: prepare(sorted()), times: [] }));

for (let turn = 0; turn < 30; turn++) {
  for (const { map, times } of cases) {
    const start = performance.now();
    for (const key of kept) {
      map.set(key + 1, map.headMap(key).size);
      map.delete(map.floorKey(key + 1.5));
    }
    times.push(performance.now() - start);
  }
}

const heaps = (prepare) =>
  [sorted, () => new Map()].map((make) => median([0, 1, 2].map(() => heapOf(() => prepare(make())))));
process.send(cases.map(({ name, prepare, times }) => [name, median(times), ...heaps(prepare)]));

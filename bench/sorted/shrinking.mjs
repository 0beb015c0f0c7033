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

function mapOf(keys) {
  const map = new TreeMap((a, b) => a - b);
  for (const key of keys) map.set(key, key);
  return map;
}

function shrunk() {
  const map = mapOf(keys);
  keys.forEach((key, i) => i % 100 !== 0 && map.delete(key));
  return map;
}

function heapUsed() {
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** Makes a few maps, so that the size of one stands out from the noise of the heap. */
function measured(make) {
  make();
  const before = heapUsed();
  const maps = [make(), make(), make()];
  return { maps, kilobytes: (heapUsed() - before) / maps.length / 1024, times: [] };
}

const cases = { "Never larger": measured(() => mapOf(kept)), "Shrunk from a million": measured(shrunk) };

for (let turn = 0; turn < 30; turn++) {
  for (const { maps, times } of Object.values(cases)) {
    const map = maps[turn % maps.length];
    const start = performance.now();
    for (const key of kept) {
      map.set(key + 1, map.headMap(key).size);
      map.delete(map.floorKey(key + 1.5));
    }
    times.push(performance.now() - start);
  }
}

process.send(Object.entries(cases).map(([name, { kilobytes, times }]) => [name, median(times), kilobytes]));

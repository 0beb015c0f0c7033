// The process of one contender on the jobs that show how time grows: each adds `size` numbers, and then deletes them.
import { contenders } from "../contenders.mjs";
import { randomBelow, shuffle } from "../random.mjs";
import { maps } from "./contenders.mjs";

const [contender, size] = process.argv.slice(2);

/** A `TreeMap` keeps its entries in a native `Map`, so that part of its time is shown too. */
const UNSORTED = {
  make: () => new Map(),
  set: (map, key, value) => map.set(key, value),
  delete: (map, key) => map.delete(key),
};
const does = contender === "plain Map" ? UNSORTED : maps[contender](await contenders[contender]());

const below = randomBelow(1);
const ascending = Array.from({ length: Number(size) }, (_, n) => n);
const [added, deleted] = [shuffle([...ascending], below), shuffle([...ascending], below)];

function job(added, deleted, afterChange) {
  const map = does.make((a, b) => a - b, true);
  let count = 0;
  for (const key of added) {
    does.set(map, key, key);
    afterChange?.(map, key);
  }
  for (const key of deleted) {
    if (does.delete(map, key)) count++;
    afterChange?.(map, key);
  }
  return count;
}

const jobs = {
  random: () => job(added, deleted),
  ascending: () => job(ascending, ascending),
  ...(does.rank && {
    "random, with ranks": () => job(added, deleted, does.rank),
    "ascending, with ranks": () => job(ascending, ascending, does.rank),
  }),
};

process.send(Object.fromEntries(Object.entries(jobs).map(([name, run]) => [name, run()])));
process.on("message", (name) => {
  const start = performance.now();
  jobs[name]();
  process.send(performance.now() - start);
});

// The process that measures one job at one size.
import QuickLRU from "quick-lru";
import { Function, HashSet, Maps, Record, Stream } from "../dist/index.mjs";

class Point extends Record {
  constructor(x, y) {
    super();
    this.x = x;
    this.y = y;
  }
}

const jobs = {
  pipeline(size) {
    let next = 0;
    const items = Stream.generate(() => ({ id: next++ })).limit(size);
    return items
      .filter((item) => item.id % 2 === 1)
      .map(() => 2)
      .reduce(0, (a, b) => a + b);
  },
  "top ten"(size) {
    let next = 0;
    const items = Stream.generate(() => ({ id: ++next })).limit(size);
    // Each is greater than all before it, which is the hardest case.
    const top = items.sorted((a, b) => b.id - a.id).limit(10);
    return top.toList()[0].id;
  },
  andThen(size) {
    let chain = Function.identity();
    for (let i = 0; i < size; i++) chain = chain.andThen((n) => n + 1);
    return chain.apply(0);
  },
  concat(size) {
    let stream = Stream.empty();
    for (let i = 0; i < size; i++) stream = Stream.concat(stream, Stream.of(i));
    return stream.count();
  },
  grid(size) {
    const seen = new HashSet();
    const pointAt = (i) => new Point(i % 1000, Math.floor(i / 1000));
    for (let i = 0; i < size; i++) seen.add(pointAt(i));
    let found = 0;
    for (let i = 0; i < size; i++) if (seen.has(pointAt(i))) found++;
    return found;
  },
  cache(size) {
    const cache = new QuickLRU({ maxSize: 100 });
    let total = 0;
    for (let i = 0; i < size; i++) total += Maps.merge(cache, new Date(i), 1, (a, b) => a + b);
    return total;
  },
};

const size = Number(process.argv[3]);
const start = performance.now();
const result = jobs[process.argv[2]](size);
const time = performance.now() - start;
if (result !== size) throw new Error(`Expected ${size}, but got ${result}`);
process.send({ time, megabytes: process.resourceUsage().maxRSS / 1024 });

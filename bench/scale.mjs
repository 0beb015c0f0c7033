// The process that measures one job at one size.
import QuickLRU from "quick-lru";
import { Function, Maps, Stream } from "../dist/index.mjs";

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

import fc from "fast-check";
import { Collectors, Comparator, Gatherers, Stream } from "java-function";
import { holds } from "../support.js";

/** An operation on a stream, beside what it does to a plain array. */
type Twin<S, A = S> = (n: number) => [(stream: Stream<number>) => S, (array: number[]) => A];

const before = (array: number[], n: number) => [...array, n].findIndex((x) => x >= n);

const stages: Record<string, Twin<Stream<number>, number[]>> = {
  filter: (n) => [(s) => s.filter((x) => x % 3 !== n), (a) => a.filter((x) => x % 3 !== n)],
  map: (n) => [(s) => s.map((x) => (x * 3 + n) % 11), (a) => a.map((x) => (x * 3 + n) % 11)],
  flatMap: (n) => [
    (s) => s.flatMap((x) => Stream.of(x, n).limit(x % 3)),
    (a) => a.flatMap((x) => [x, n].slice(0, x % 3)),
  ],
  mapMulti: (n) => [
    (s) => s.mapMulti((x, out) => [n, x].forEach(out.toFunction())),
    (a) => a.flatMap((x) => [n, x]),
  ],
  limit: (n) => [(s) => s.limit(n), (a) => a.slice(0, n)],
  skip: (n) => [(s) => s.skip(n), (a) => a.slice(n)],
  takeWhile: (n) => [(s) => s.takeWhile((x) => x < n), (a) => a.slice(0, before(a, n))],
  dropWhile: (n) => [(s) => s.dropWhile((x) => x < n), (a) => a.slice(before(a, n))],
  distinct: () => [(s) => s.distinct(), (a) => [...new Set(a)]],
  sorted: () => [(s) => s.sorted(), (a) => [...a].sort((x, y) => x - y)],
  sortedBy: () => [
    (s) => s.sorted(Comparator.comparing((x) => x % 3)),
    (a) => [...a].sort((x, y) => (x % 3) - (y % 3)),
  ],
  append: (n) => [(s) => Stream.concat(s, Stream.of(n)), (a) => [...a, n]],
  prepend: (n) => [(s) => Stream.concat(Stream.of(n), s), (a) => [n, ...a]],
  primitive: (n) => [
    (s) =>
      s
        .mapToLong(BigInt)
        .map((x) => x + BigInt(n))
        .asDoubleStream()
        .boxed(),
    (a) => a.map((x) => x + n),
  ],
  scan: (n) => [
    (s) => s.gather(Gatherers.scan(() => n, Math.max)),
    (a) => a.map((_, i) => Math.max(n, ...a.slice(0, i + 1))),
  ],
  windows: (n) => [
    (s) => s.gather(Gatherers.windowFixed(n + 1)).map((w) => w[0]),
    (a) => a.filter((_, i) => i % (n + 1) === 0),
  ],
};

const terminals: Record<string, Twin<unknown>> = {
  toList: () => [(s) => s.toList(), (a) => a],
  spread: () => [(s) => [...s], (a) => a],
  firstTwo: () => [([x, y]) => [x, y], ([x, y]) => [x, y]],
  count: () => [(s) => s.count(), (a) => a.length],
  findFirst: () => [(s) => s.findFirst().orElse(undefined), (a) => a[0]],
  anyMatch: (n) => [(s) => s.anyMatch((x) => x === n), (a) => a.includes(n)],
  reduce: (n) => [(s) => s.reduce(n, (x, y) => x - y), (a) => a.reduce((x, y) => x - y, n)],
  group: (n) => [
    (s) => s.collect(Collectors.groupingBy((x) => [x > n])).get([true]) ?? [],
    (a) => a.filter((x) => x > n),
  ],
};

const step = (table: object) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(8));

test("a random pipeline gives what the same steps give on an array", () => {
  const pipeline = fc.array(step(stages), { maxLength: 8 });
  holds(
    fc.property(
      fc.array(fc.nat(10), { maxLength: 20, size: "max" }),
      pipeline,
      step(terminals),
      (source, steps, [last, n]) => {
        let stream = Stream.from(source);
        let array = source;
        for (const [name, n] of steps) {
          const [onStream, onArray] = stages[name](n);
          [stream, array] = [onStream(stream), onArray(array)];
        }
        const [onStream, onArray] = terminals[last](n);
        expect(onStream(stream)).toEqual(onArray(array));
      },
    ),
    3000,
  );
});

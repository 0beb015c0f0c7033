import { Collectors, ConcurrentModificationException, Gatherer, Maps, Stream } from "java-function";
import { counter, thrownBy, unreachable } from "../support.js";

type Numbers = Stream<unknown>;

describe.each<[string, (stream: Numbers, action: () => unknown) => void]>([
  ["pushed", (stream, action) => stream.forEach(action)],
  ["pulled", (stream, action) => Array.from(stream, action)],
  [
    "pushed inside flatMap",
    (stream, action) =>
      Stream.of(0)
        .flatMap(() => stream)
        .forEach(action),
  ],
  ["pulled inside concat", (stream, action) => Array.from(Stream.concat(Stream.empty(), stream), action)],
])("a source that is %s", (_, drain) => {
  test("must not grow or shrink", () => {
    const [array, set, map] = [
      [1, 2, 3, 4],
      new Set([1, 2, 3, 4]),
      new Map([
        [1, 1],
        [2, 2],
      ]),
    ];
    const changes: [Iterable<unknown>, () => unknown][] = [
      [array, () => array.push(0)],
      [array, () => array.shift()],
      [set, () => set.add(set.size + 1)],
      [set, () => set.delete(1)],
      [map, () => map.set(map.size + 1, 0)],
      [map, () => map.clear()],
    ];
    for (const [source, change] of changes) {
      expect(() => drain(Stream.from(source), change)).toThrow(ConcurrentModificationException);
    }
  });

  test("may change before it is read, after a sort, or at an index", () => {
    const array = [2, 1];
    const seen: unknown[] = [];
    const stream = Stream.from(array).peek((n) => seen.push(n));
    array.push(3);
    drain(stream, () => (array[2] = 4));
    drain(Stream.from(array).sorted(), () => seen.push(array.pop()));
    expect(seen).toEqual([2, 1, 4, 4, 1, 2]);
  });
});

test("an array from the mapper of flatMap must not grow either", () => {
  const array = [1];
  expect(() =>
    Stream.of(array)
      .flatMap((a) => a)
      .forEach((n) => array.push(n)),
  ).toThrow(ConcurrentModificationException);
});

test.each<[string, number, (source: Numbers) => unknown]>([
  ["the unread second part of concat", 0, (source) => Stream.concat(Stream.of(1), source).findFirst()],
  ["the same, pulled", 0, (source) => [...Stream.concat(Stream.of(1), source.map(String)).limit(1)]],
  [
    "the same, nested",
    0,
    (source) => Stream.concat(Stream.concat(Stream.of(1), source), Stream.of(2)).findFirst(),
  ],
  [
    "the same, after an exception",
    0,
    (source) => thrownBy(() => Stream.concat(Stream.generate(unreachable), source).count()),
  ],
  ["the same, under limit(0)", 0, (source) => Stream.concat(Stream.of(1), source).limit(0).count()],
  ["a stream that is the source of another", 0, (source) => Stream.from(source).limit(0).count()],
  [
    "a collector that fails to start",
    0,
    (source) => thrownBy(() => source.collect(Collectors.toCollection<unknown, unknown[]>(unreachable))),
  ],
  [
    "a gatherer that fails to start",
    0,
    (source) => thrownBy(() => [...source.gather(Gatherer.ofSequential(unreachable, unreachable))]),
  ],
  ["an iterator that returns before it starts", 0, (source) => source.iterator().return!()],
  ["a stream that is closed unread", 0, (source) => source.map(String).close()],
  ["close, after part of an iterator", 1, partlyRead],
  ["the same, inside flatMap", 1, (source) => partlyRead(Stream.of(0).flatMap(() => source))],
  ["the same, inside concat", 1, (source) => partlyRead(Stream.concat(source, Stream.of(1)))],
])("%s releases the source once", (_, pulled, use) => {
  const source = counter();
  use(Stream.from(source));
  expect(source).toMatchObject({ pulled, returned: 1 });
});

function partlyRead(stream: Numbers) {
  stream.iterator().next();
  stream.close();
  stream.close();
}

test("the iterator of a closed stream ends, and one that had not started is left alone", () => {
  const source = counter();
  const stream = Stream.from(source);
  const iterator = stream.iterator();
  stream.close();
  expect(iterator.next().value).toBe(0);
  stream.close();
  expect([iterator.next().done, source.pulled, source.returned]).toEqual([true, 1, 1]);
});

test("an iterator that has ended or thrown is not released", () => {
  for (const next of [() => ({ done: true, value: 0 }), unreachable]) {
    for (const drain of [(stream: Numbers) => stream.count(), (stream: Numbers) => [...stream]]) {
      const release = jest.fn();
      const stream = Stream.from({ [Symbol.iterator]: () => ({ next, return: release }) });
      thrownBy(() => [drain(stream), unreachable()]);
      stream.close();
      expect(release).not.toHaveBeenCalled();
    }
  }
});

test("a source that fails to clean up does not replace a lambda's exception", () => {
  const failing = { [Symbol.iterator]: () => ({ next: unreachable, return: unreachable }) };
  const fail = () => {
    throw "first";
  };
  expect(thrownBy(() => Stream.concat(Stream.of(1), Stream.from(failing)).forEach(fail))).toBe("first");
});

test.each<[unknown, string]>([
  [(async function* () {})(), "but got an async iterable. Gather it into an array first"],
  [Promise.resolve([]), "but got a promise. Await it first."],
  [
    { next: () => ({ done: true }) },
    "but got a bare iterator. Wrap it: { [Symbol.iterator]: () => iterator }",
  ],
])("what is nearly an iterable is named, with what to write: %#", (items, message) => {
  expect(() => Stream.from(items as never)).toThrow(`Expected an iterable, ${message}`);
  expect(() =>
    Stream.of(items)
      .flatMap((items) => items as never)
      .count(),
  ).toThrow(message);
});

test("reading a map whose keys keep moving to its end stops, as in Java", () => {
  const map = new Map([["a", 1]]).set("b", 2);
  const touch = (key: string) => map.delete(key) && map.set(key, 0);
  expect(() => Maps.forEach(map, touch)).toThrow(/changed its order/);
  expect(() => Stream.from(map).forEach(([key]) => touch(key))).toThrow(/changed its order/);
  expect(() => [...Stream.from(map).peek(([key]) => touch(key))]).toThrow(/changed its order/);
});

import { Gatherer, Gatherers, IntStream, Stream } from "java-function";
import { counter, thrownBy, unreachable } from "../support.js";

type Numbers = Stream<number>;

const endless = () => Stream.iterate(0, (n) => n + 1);

test("one peek for a limit of one", () => {
  const peek = jest.fn();
  Stream.of(1, 2, 3).peek(peek).limit(1).toList();
  expect(peek.mock.calls).toEqual([[1]]);
});

test("a limit ends an endless inner stream", () => {
  expect(Stream.of(1).flatMap(endless).limit(3).toList()).toEqual([0, 1, 2]);
});

test("a limit ends a gatherer that pushes for as long as it may", () => {
  const repeat = Gatherer.of<number, number>((_, n, downstream) => {
    while (downstream.push(n));
    return false;
  });
  expect(Stream.concat(Stream.of(7).gather(repeat), endless()).limit(2).toList()).toEqual([7, 7]);
});

describe.each<[string, (source: Numbers) => Numbers]>([
  ["the source", (source) => source],
  ["filter and map", (source) => source.filter(() => true).map((n) => n)],
  ["the outer side of flatMap", (source) => source.flatMap((n) => Stream.of(n))],
  ["the inner side of flatMap", (source) => Stream.of(0, 0).flatMap(() => source)],
  ["concat", (source) => Stream.concat(Stream.concat(Stream.empty(), source), Stream.generate(unreachable))],
  [
    "flatMap in concat",
    (source) =>
      Stream.concat(
        Stream.of(0).flatMap(() => source),
        Stream.empty(),
      ),
  ],
  [
    "a gatherer",
    (source) =>
      source.gather(
        Gatherers.scan(
          () => 0,
          (_, n) => n,
        ),
      ),
  ],
  ["a primitive stream", (source) => IntStream.from(source).boxed()],
])("through %s", (_, wrap) => {
  test.each<[string, (stream: Numbers) => unknown]>([
    ["limit", (stream) => stream.limit(3).toList()],
    ["takeWhile", (stream) => stream.takeWhile((n) => n < 2).count()],
    ["anyMatch", (stream) => stream.anyMatch((n) => n === 2)],
    ["findFirst", (stream) => stream.skip(2).findFirst()],
    ["spread of a limit", (stream) => [...stream.limit(3)]],
    ["destructuring", ([a, b, c]) => [a, b, c]],
    ["an exception", (stream) => thrownBy(() => stream.forEach((n) => n === 2 && unreachable()))],
    [
      "an exception in a spread",
      (stream) => thrownBy(() => [...stream.peek((n) => n === 2 && unreachable())]),
    ],
  ])("%s pulls three elements and releases the source", (_, use) => {
    const source = counter();
    use(wrap(Stream.from(source)));
    expect(source).toMatchObject({ pulled: 3, returned: 1 });
  });
});

test.each([(stream: Numbers) => stream.toList(), (stream: Numbers) => [...stream]])(
  "limit(0) pulls nothing, and releases the source",
  (use) => {
    const source = counter();
    expect(use(Stream.from(source).limit(0))).toEqual([]);
    expect(source).toMatchObject({ pulled: 0, returned: 1 });
  },
);

test("an iterator does no work until it is asked", () => {
  const source = counter();
  const iterator = Stream.from(source).map(String).iterator();
  expect(source.pulled).toBe(0);
  expect([iterator.next().value, source.pulled]).toEqual(["0", 1]);
});

test.each<[string, () => Iterable<number>]>([
  ["a set", () => new Set([1, 2])],
  [
    "a generator",
    function* () {
      yield* [1, 2];
    },
  ],
])("a refusal inside %s ends the outer stream too", (_, inner) => {
  const seen: string[] = [];
  const outer = () => Stream.of("a", "b").peek((s) => seen.push(s));
  const streams = [
    outer().flatMap(inner),
    outer().flatMap(() => Stream.from(inner())),
    Stream.concat(
      Stream.from(inner()),
      outer().map(() => 9),
    ),
  ];
  expect([streams.map((stream) => stream.limit(1).toList()), seen]).toEqual([
    [[1], [1], [1]],
    ["a", "a"],
  ]);
});

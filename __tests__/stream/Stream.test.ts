import {
  Collectors,
  DoubleStream,
  Gatherer,
  Gatherers,
  IllegalArgumentException,
  IllegalStateException,
  IntStream,
  LongStream,
  NullPointerException,
  Stream,
} from "java-function";
import { Point, thrownBy } from "../support.js";

test("limit before flatMap flattens the whole of what it lets through", () => {
  expect(Stream.of([1, 2], [3, 4]).limit(1).flatMap(Stream.from).toList()).toEqual([1, 2]);
});

test("elements pass one at a time through all stages", () => {
  const log: string[] = [];
  Stream.of(1, 2)
    .peek((n) => log.push(`a${n}`))
    .forEach((n) => log.push(`b${n}`));
  expect(log).toEqual(["a1", "b1", "a2", "b2"]);
});

test("a mapper that gives null gives no elements", () => {
  expect(
    Stream.of(1)
      .flatMap(() => null)
      .toList(),
  ).toEqual([]);
  expect([...Stream.of(1).flatMap(() => undefined)]).toEqual([]);
  expect(Stream.of(1).collect(Collectors.flatMapping(() => null, Collectors.toList()))).toEqual([]);
});

test("distinct goes by equals", () => {
  expect(Stream.of(new Point(1, 2), new Point(1, 2)).distinct().count()).toBe(1);
  expect(Stream.of(NaN, NaN, 0, -0, undefined, null).distinct().toList()).toEqual([NaN, 0, undefined]);
});

test("the -0 of JavaScript's integer arithmetic is 0 in an IntStream", () => {
  expect(
    IntStream.of(-4, 4)
      .map((n) => n % 2)
      .distinct()
      .count(),
  ).toBe(1);
  expect(
    IntStream.of(-4)
      .map((n) => n % 2)
      .asDoubleStream()
      .toArray(),
  ).toEqual([0]);
});

test("sums are Java's", () => {
  expect(IntStream.of(2147483647, 1).sum()).toBe(-2147483648);
  expect(
    DoubleStream.generate(() => 0.1)
      .limit(10)
      .sum(),
  ).toBe(1);
});

test("toList is frozen, and toArray is not", () => {
  expect([Stream.of(1).toList(), Stream.of(1).toArray()].map(Object.isFrozen)).toEqual([true, false]);
});

describe("from", () => {
  test("takes any iterable", () => {
    function* generator() {
      yield* [1, 2];
    }
    const ownIterator = Object.assign([9], { [Symbol.iterator]: generator });
    for (const source of [
      new Set([1, 2]),
      Int8Array.of(1, 2),
      generator(),
      ownIterator,
      Stream.of(1, 2),
      IntStream.of(1, 2),
    ]) {
      expect(Stream.from<number>(source).toList()).toEqual([1, 2]);
    }
    expect(LongStream.from(BigInt64Array.of(1n, 2n)).sum()).toBe(3n);
  });

  test("neither copies its source nor changes it", () => {
    const source = [2, 1];
    const stream = Stream.from(source).sorted();
    source.push(0);
    expect([stream.toList(), source]).toEqual([
      [0, 1, 2],
      [2, 1, 0],
    ]);
  });
});

test("every functional parameter takes an object with the method", () => {
  const result = IntStream.iterate(1, { test: (n) => n < 5 }, { applyAsInt: (n) => n + 1 })
    .filter({ test: (n) => n > 1 })
    .map({ applyAsInt: (n) => n * 10 })
    .mapMulti(IntStream.IntMapMultiConsumer.from((n, sink) => sink.accept(n + 1)))
    .mapToLong({ applyAsLong: BigInt })
    .mapToObj({ apply: String })
    .sorted({ compare: (a, b) => b.localeCompare(a) })
    .gather(
      Gatherer.ofSequential<string, string, string>(
        { get: () => "#" },
        { integrate: (mark, text, out) => out.push(mark + text) },
      ),
    )
    .gather(
      Gatherer.ofSequential<string, string>(
        { integrate: (_, text, out) => out.push(text) },
        { accept: (_, out) => out.push("end") },
      ),
    )
    .reduce({ apply: (a, b) => `${a} ${b}` });
  expect(result.get()).toBe("#41 #31 #21 end");
});

test("an exception from a lambda reaches the caller unchanged", () => {
  const error = { not: "an Error" };
  const fail = () => {
    throw error;
  };
  expect(thrownBy(() => Stream.of(1, 2).sorted(fail).toList())).toBe(error);
  expect(thrownBy(() => Stream.of(1).gather(Gatherers.mapConcurrent(1, fail)).toList())).toBe(error);
  expect(thrownBy(() => [...Stream.of(1).flatMap(() => Stream.generate(fail))])).toBe(error);
});

describe("bad input", () => {
  const used = Stream.of(1);
  used.count();

  test.each<[() => unknown, new () => Error, string]>([
    [() => used.count(), IllegalStateException, "already been operated upon"],
    [() => [...used], IllegalStateException, "already been operated upon"],
    [() => Stream.of(null).findFirst(), NullPointerException, "but got null"],
    [() => Stream.of(1).limit(-1), IllegalArgumentException, "cannot be negative, but got -1"],
    [() => Stream.of(1).limit(1.5), TypeError, "a whole number, but got 1.5"],
    [() => Stream.of(1).skip(NaN), TypeError, "a whole number, but got NaN"],
    [() => Stream.of(1).limit(1n as never), TypeError, "a whole number, but got 1n"],
    [() => Stream.from(1 as never), TypeError, "an iterable, but got 1"],
    [() => Stream.from(null as never), NullPointerException, "an iterable"],
    [
      () =>
        Stream.of(1)
          .flatMap((() => "text") as never)
          .count(),
      TypeError,
      'an iterable that is no string, but got "text"',
    ],
    [
      () =>
        IntStream.of(1)
          .flatMap(() => Stream.of(1.5))
          .count(),
      TypeError,
      "an int (a 32-bit whole number), but got 1.5",
    ],
    [() => Stream.concat(Stream.of(1), [2] as never), TypeError, "an instance of Stream"],
    [() => Stream.of(1).collect(Collectors.toList as never), TypeError, "a Collector, but got a function"],
    [() => Stream.of(1).gather({} as never), TypeError, "a Gatherer"],
    [() => Stream.of(1).toArray((() => 1) as never), TypeError, "to return an array"],
    [
      () =>
        Stream.of(1)
          .mapToLong(((n: number) => n) as never)
          .sum(),
      TypeError,
      "a bigint",
    ],
    [() => IntStream.of(1.5), TypeError, "an int"],
    [() => IntStream.range(0, 2 ** 31), TypeError, "an int"],
    [() => IntStream.from([0.5]).sum(), TypeError, "an int"],
    [() => LongStream.of(1 as never), TypeError, "a long"],
    [() => LongStream.builder().add(2n ** 63n), TypeError, "a long"],
  ])("%p", (action, type, message) => {
    expect(action).toThrow(type);
    expect(action).toThrow(message);
  });
});

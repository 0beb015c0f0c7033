// The package check tries Luxon, decimal.js and Vue themselves.
import {
  Collector,
  Collectors,
  Comparator,
  Function,
  Gatherer,
  Gatherers,
  IllegalStateException,
  IntStream,
  Objects,
  Optional,
  Predicate,
  Stream,
} from "java-function";
import { Point } from "../../support.js";

const countDistinct = (...values: unknown[]) => Stream.from(values).distinct().count();

/** It has no hash, and trusts its argument. */
class Amount {
  constructor(readonly digits: string) {}
  equals(other: Amount) {
    return other.digits.trim() === this.digits;
  }
}

test("an equals is never handed null", () => {
  const amount = new Amount("1");
  expect([
    Objects.equals(amount, null),
    Objects.equals([amount], [undefined]),
    Predicate.isEqual(amount).test(null),
    Optional.of(amount).equals(Optional.empty()),
  ]).toEqual([false, false, false, false]);
});

test.each<[string, (value: unknown) => unknown]>([
  ["bare", (value) => value],
  ["in an array", (value) => [value]],
  ["in a set", (value) => new Set([value])],
  ["in an Optional", Optional.ofNullable],
])("objects without a hash meet only their own family, %s", (_, wrap) => {
  const values = [
    new Amount("1"),
    Buffer.from("1"),
    null,
    0,
    1,
    "",
    new Set(),
    new Amount("1"),
    Buffer.from("1"),
  ];
  expect(countDistinct(...values.map(wrap))).toBe(7);
});

test("a subclass may equal its parent", () => {
  class Price extends Amount {
    override equals(other: Amount) {
      return super.equals(other);
    }
  }
  expect(countDistinct(new Amount("1"), new Price("1"), new Price("2"))).toBe(2);
  expect(countDistinct(new Point(1, 2), new (class extends Point {})(1, 2))).toBe(1);
});

test("an array may equal a list", () => {
  class List {
    constructor(readonly items: number[]) {}
    equals(other: unknown) {
      return Objects.equals(this.items, other instanceof List ? other.items : other);
    }
    hashCode() {
      return Objects.hashCode(this.items);
    }
  }
  const list = new List([1, 2]);
  expect([Objects.equals(list, [1, 2]), Objects.equals([1, 2], list), Objects.equals([1], list)]).toEqual([
    true,
    true,
    false,
  ]);
  expect([
    countDistinct([3], list, [1, 2], [3]),
    countDistinct(list, [1, 2]),
    countDistinct([list], [[1, 2]]),
  ]).toEqual([2, 1, 1]);
});

test("a class is a key by its identity, whatever statics it has", () => {
  class Shape {
    static equals = () => true;
    static hashCode = () => 1;
  }
  class Circle extends Shape {}
  const groups = Stream.of(new Shape(), new Circle(), new Circle()).collect(
    Collectors.groupingBy((shape) => shape.constructor),
  );
  expect([...groups.keys()]).toEqual([Shape, Circle]);
  expect(countDistinct(Objects, Point, Objects)).toBe(2);
});

test("a comparator hashes by identity", () => {
  const [a, b] = [Comparator.from(() => 0), Comparator.from(() => 0)];
  expect([Objects.hashCode(a) === Objects.hashCode(a), Objects.hashCode(a) === Objects.hashCode(b)]).toEqual([
    true,
    false,
  ]);
  expect([a.equals(a), a.equals(b)]).toEqual([true, false]);
});

describe.each([false, true])("behind a proxy (deep: %s)", (isDeep) => {
  const proxies = new WeakMap<object, object>();
  function behind<T>(value: T): T {
    if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
    const get = (target: object, key: PropertyKey, receiver: unknown) =>
      behind(Reflect.get(target, key, receiver));
    if (!proxies.has(value)) proxies.set(value, new Proxy(value, isDeep ? { get } : {}));
    return proxies.get(value) as T;
  }

  test("comparators and functions work", () => {
    const order = behind(Comparator.nullsLast(Comparator.naturalOrder<number>()));
    expect([
      order.compare(null, 1),
      order.reversed().compare(1, 2),
      order.thenComparing((a, b) => a! - b!).compare(1, 1),
    ]).toEqual([1, 1, 0]);
    expect(
      behind(Function.from((n: number) => n + 1))
        .andThen(String)
        .apply(1),
    ).toBe("2");
  });

  test("gatherers and collectors work", () => {
    const pairs = behind(Gatherers.windowFixed<number>(2));
    const sizes = behind(Gatherer.of<readonly number[], number>((_, window, out) => out.push(window.length)));
    expect(Stream.of(1, 2, 3).gather(pairs).gather(sizes).toList()).toEqual([2, 1]);
    expect(
      Stream.of(1, 2, 3)
        .gather(behind(pairs.andThen(sizes)))
        .collect(behind(Collectors.toList())),
    ).toEqual([2, 1]);
    expect(behind(Collectors.toSet()).characteristics().has(Collector.Characteristics.UNORDERED)).toBe(true);
  });

  test("Optionals, statistics, builders and streams work", () => {
    expect(
      behind(Optional.of(1))
        .map((n) => n + 1)
        .equals(behind(Optional.of(2))),
    ).toBe(true);
    expect(behind(IntStream.of(1, 2).summaryStatistics()).getSum()).toBe(3);
    expect(
      behind(behind(IntStream.builder()).add(1).build())
        .map((n) => n + 1)
        .sum(),
    ).toBe(2);

    const first = behind(Stream.of(1));
    const later = first.map(String);
    first.close();
    expect(() => later.count()).toThrow(IllegalStateException);
  });
});

test("nested maps that differ at the bottom compare it once", () => {
  const equals = jest.fn(() => false);
  const nested = (depth: number): unknown =>
    depth === 0 ? { equals } : new Map([["key", nested(depth - 1)]]);
  expect(Objects.equals(nested(10), nested(10))).toBe(false);
  expect(equals).toHaveBeenCalledTimes(1);
});

test.each([7, "seven", 7n])("an equals that ends in the id %s counts as true", (id) => {
  const record = (id: unknown) => ({
    id,
    equals: (other: { id: unknown }) => other && other.id === id && id,
  });
  expect(Stream.of(record(id), record(id), record(8)).distinct().count()).toBe(2);
  expect([record(id), record(8)].map(Predicate.isEqual(record(id)).toFunction())).toEqual([true, false]);
});

test("an equals that a mock invents compares by reference, and one of no collection is not asked about a set", () => {
  for (const equals of [() => undefined, () => ({})]) {
    const [a, b] = [{ equals }, { equals }];
    expect(Stream.of(a, b, a).distinct().count()).toBe(2);
    expect([a, b].map(Predicate.isEqual(a).toFunction())).toEqual([true, false]);
  }
  const stranger = { hashCode: () => 0, equals: jest.fn(() => true) };
  expect(Objects.equals(new Set(), stranger)).toBe(false);
  expect(stranger.equals).not.toHaveBeenCalled();
});

test("a date may equal a user's own kind of date", () => {
  const moment = { hashCode: () => 5, equals: (other: Date) => other.getTime() === 5 };
  expect([5, 6].map((time) => Objects.equals(new Date(time), moment))).toEqual([true, false]);
});

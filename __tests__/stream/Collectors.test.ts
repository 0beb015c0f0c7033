import {
  BiConsumer,
  BinaryOperator,
  Collector,
  Collectors,
  Function,
  IllegalStateException,
  IntStream,
  NullPointerException,
  Stream,
  Supplier,
  UnsupportedOperationException,
} from "java-function";
import { Point } from "../support.js";

const { counting, groupingBy, partitioningBy, toCollection, toMap, toSet, toUnmodifiableMap } = Collectors;

test("keys that a plain object has already are ordinary keys", () => {
  const groups = Stream.of("toString", "__proto__").collect(groupingBy(Function.identity()));
  expect([...groups]).toEqual([
    ["toString", ["toString"]],
    ["__proto__", ["__proto__"]],
  ]);
});

test("toMap names a repeated key", () => {
  const collect = () =>
    Stream.of("ab", "ac").collect(
      toMap(
        (s) => s[0],
        (s) => s,
      ),
    );
  expect(collect).toThrow(IllegalStateException);
  expect(collect).toThrow("Duplicate key a (attempted merging values ab and ac)");
});

test("groupingBy refuses a null key", () => {
  expect(() => Stream.of(1).collect(groupingBy(() => null))).toThrow(NullPointerException);
});

test("partitioningBy has both keys, even on nothing", () => {
  expect([...Stream.empty().collect(partitioningBy(() => true))]).toEqual([
    [false, []],
    [true, []],
  ]);
});

test("the result is a Map or a Set of the plain class, in first-seen order", () => {
  const map = Stream.of(2, 1, 2).collect(groupingBy((n) => n, counting()));
  const set = Stream.of(2, undefined, 1, null).collect(toSet());
  expect([[...map], [...set]]).toEqual([
    [
      [2, 2],
      [1, 1],
    ],
    [2, undefined, 1],
  ]);
  expect([map.constructor, set.constructor, Object.keys(map), Object.keys(set)]).toEqual([Map, Set, [], []]);
});

test("a map with composite keys goes by equals for the rest of its life", () => {
  const first = new Point(0, 31);
  const colliding = new Point(1, 0);
  const map = Stream.of(first, colliding, new Point(0, 31)).collect(groupingBy((p) => p, counting()));
  expect(map).toEqual(
    new Map([
      [first, 2],
      [colliding, 1],
    ]),
  );

  map.set(new Point(0, 31), 5);
  expect([...map.keys()][0]).toBe(first);
  expect([map.size, map.get(new Point(0, 31)), map.has(new Point(9, 9))]).toEqual([2, 5, false]);

  expect([map.delete(new Point(0, 31)), map.delete(new Point(0, 31)), map.delete(1 as never)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(map.get(new Point(1, 0))).toBe(1);

  map.clear();
  const fresh = new Point(1, 0);
  expect([...map.set(fresh, 1).keys()][0]).toBe(fresh);
});

test("a collection from a factory is the result, and goes by equals too", () => {
  const map = new Map([[[1], 10]]);
  const set = new Set([[1]]);
  expect(
    Stream.of(1, 1).collect(
      toMap(
        (n) => [n],
        (n) => n,
        (a, b) => a + b,
        () => map,
      ),
    ),
  ).toBe(map);
  expect(Stream.of([1], [1]).collect(toCollection(() => set))).toBe(set);
  expect([[...map], [...set]]).toEqual([[[[1], 12]], [[1]]]);
});

test("toCollection fills anything with add", () => {
  class Bag {
    items: number[] = [];
    add = (item: number) => this.items.unshift(item);
    [Symbol.iterator] = () => this.items.values();
  }
  expect(Stream.of(1, 2).collect(toCollection(() => new Bag())).items).toEqual([2, 1]);
});

test("equals without hashCode is enough", () => {
  const item = (id: number) => ({ id, equals: (other: { id: number }) => other.id === id });
  expect(Stream.of(item(1), item(2), item(1)).collect(toSet()).size).toBe(2);
});

test.each<[string, (keys: Stream<unknown>) => number]>([
  ["distinct", (keys) => keys.distinct().count()],
  ["toSet", (keys) => keys.collect(toSet()).size],
  [
    "toMap",
    (keys) =>
      keys.collect(
        toMap(
          (key) => key,
          () => 1,
        ),
      ).size,
  ],
  ["groupingBy", (keys) => keys.collect(groupingBy((key) => key)).size],
])("%s compares few keys, even where Java's list hashes all collide", (_, sizeOf) => {
  let comparisons = 0;
  const counted = () => ({ equals: () => ++comparisons > 0, hashCode: () => 0 });
  expect(sizeOf(IntStream.range(0, 5000).mapToObj((i) => [counted(), i, -31 * i]))).toBe(5000);
  expect(comparisons).toBeLessThan(50);
});

test("an unmodifiable map refuses every change, and still finds an equal key", () => {
  const map = Stream.of(1).collect(
    toUnmodifiableMap(
      (n) => [n],
      (n) => n,
    ),
  ) as Map<number[], number>;
  for (const change of [() => map.set([2], 2), () => map.delete([1]), () => map.clear()]) {
    expect(change).toThrow(UnsupportedOperationException);
  }
  expect(map.get([1])).toBe(1);
});

test("a subclass of Collector works, also downstream", () => {
  class Lengths extends Collector<string, number[], string> {
    constructor(readonly promises: Collector.Characteristics[]) {
      super();
    }
    supplier = () => Supplier.from((): number[] => []);
    accumulator = () => BiConsumer.from((list: number[], text: string) => list.push(text.length));
    combiner = () => BinaryOperator.from((a: number[], b: number[]) => a.concat(b));
    finisher = () => Function.from((list: number[]) => list.join("+"));
    characteristics = () => new Set(this.promises);
  }
  expect(
    Stream.of("a", "ab")
      .collect(groupingBy((s) => s[0], new Lengths([])))
      .get("a"),
  ).toBe("1+2");
  expect(Stream.of("a").collect(new Lengths([Collector.Characteristics.IDENTITY_FINISH]))).toEqual([1]);
});

test("a factory or a characteristic of the wrong kind is a TypeError", () => {
  const wrong = (() => ({})) as never;
  expect(() => Stream.of(1).collect(toCollection(wrong))).toThrow(
    "a collection with an add or a push method",
  );
  expect(() => Stream.of(1).collect(groupingBy(String, wrong, counting()))).toThrow(
    "the factory to return a Map",
  );
  expect(() => Collector.of(wrong, wrong, wrong, "SORTED" as never)).toThrow(
    "one of Collector.Characteristics",
  );
});

test("an unmodifiable set has no method of a map's, nor the map one of a set's", () => {
  const set = Stream.of(1).collect(Collectors.toUnmodifiableSet());
  const map = Stream.of(1).collect(
    Collectors.toUnmodifiableMap(
      (n) => n,
      (n) => n,
    ),
  );
  expect(["set" in set, "getOrInsert" in set, "add" in map]).toEqual([false, false, false]);
});

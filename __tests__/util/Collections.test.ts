// What Java defines for `Collections` is in jvm/cases.txt. These are the rest.
import fc from "fast-check";
import {
  Collections,
  Collectors,
  Comparator,
  Entry,
  HashSet,
  Integer,
  Objects,
  Predicate,
  PriorityQueue,
  Stream,
  TreeSet,
} from "java-function";
import { holds, Point } from "../support.js";

test("every functional parameter takes an instance or an object", () => {
  const list = [10, 9, 100, 1];
  Collections.sort(list, { compare: (a, b) => b - a });
  Collections.removeIf(list, Predicate.isEqual(1));
  expect([list, Collections.max(list, Comparator.reverseOrder())]).toEqual([[100, 10, 9], 9]);
});

test("a method that reads or removes gives a native set and its argument no hidden methods", () => {
  const [set, other] = [new Set([[1], [2]]), new Set([[1]])];
  const answers = [
    Collections.contains(set, [1]),
    Collections.containsAll(set, other),
    Collections.retainAll(set, other),
    Collections.removeAll(set, other),
  ];
  expect(answers).toEqual([true, true, true, true]);
  expect([set, other].flatMap((it) => Reflect.ownKeys(it))).toEqual([]);
});

test("adding an array makes a native set compare with equals, and adding null does not", () => {
  const set = new Set<number[] | null | undefined>([[1]]);
  expect([Collections.add(set, null), Collections.add(set, undefined), set.has([1])]).toEqual([
    true,
    false,
    false,
  ]);
  Collections.addAll(set, [[2]]);
  expect([set.has([1]), set.has([2])]).toEqual([true, true]);
});

test("add tells of a new element in a sorted set that evicts, also through a view", () => {
  class TopTwo extends TreeSet<number> {
    override add(element: number) {
      super.add(element);
      if (this.size > 2) this.pollFirst();
      return this;
    }
  }
  const top = new TopTwo([1, 2]);
  const answers = [Collections.add(top, 3), Collections.add(top, 3), Collections.addAll(top.tailSet(0), [4])];
  expect([answers, [...top]]).toEqual([
    [true, false, true],
    [3, 4],
  ]);
});

test("add returns whether the set changed, also where a subclass rejects or rewrites the element", () => {
  class Bounded extends TreeSet<string> {
    override add(element: string) {
      return this.size < 2 ? super.add(element.toLowerCase()) : this;
    }
  }
  const set = new Bounded();
  expect(["A", "A", "b", "c"].map((element) => Collections.add(set, element))).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test("contains and containsAll read no further than the match", () => {
  let reads = 0;
  const numbers = [...Array(1000).keys()];
  class CountingQueue extends PriorityQueue<number> {
    override *[Symbol.iterator]() {
      for (const n of super[Symbol.iterator]()) yield (reads++, n);
    }
  }
  const queue = new CountingQueue(numbers);
  const list = new Proxy(numbers, {
    get: (target, name) => (/^\d+$/.test(String(name)) && reads++, Reflect.get(target, name)),
  });
  const readsOf = (contains: () => boolean) => ((reads = 0), [contains(), reads]);
  expect(readsOf(() => Collections.contains(queue, 0))).toEqual([true, 1]);
  expect(readsOf(() => Collections.contains(queue[Symbol.iterator](), 1))).toEqual([true, 2]);
  expect(readsOf(() => Collections.containsAll(queue, [0, 1]))).toEqual([true, 3]);
  expect(readsOf(() => Collections.containsAll(list, [0]))).toEqual([true, 1]);
  expect(readsOf(() => Collections.containsAll(list, new Set([2])))).toEqual([true, 3]);
});

test.each([8, 9, 40])(
  "containsAll gives the same answer for %d elements, before and after it stops scanning",
  (count) => {
    const points = () => Array.from({ length: count }, (_, n) => new Point(n, 0));
    const queue = new PriorityQueue<Point>((a, b) => a.x - b.x);
    Collections.addAll(queue, points());
    for (const searched of [points, () => new Set(points()), () => points().values(), () => queue]) {
      for (const sought of [points().reverse(), new Set(points())]) {
        expect(Collections.containsAll(searched(), sought)).toBe(true);
        expect(Collections.containsAll(searched(), [...sought, new Point(0, 1)])).toBe(false);
      }
    }
  },
);

test("removeIf moves each element of an array once", () => {
  let writes = 0;
  const array = new Proxy([...Array(1000).keys()], {
    set: (...args) => ++writes > 0 && Reflect.set(...args),
  });
  Collections.removeIf(array, (n) => n % 2 === 0);
  expect([array.length, array[499], writes]).toEqual([500, 999, 501]);
});

test("add tells of a new element in a set that evicts", () => {
  class Last extends Set<number> {
    override add(element: number) {
      this.clear();
      return super.add(element);
    }
  }
  const last = new Last([1]);
  expect([Collections.add(last, 2), Collections.add(last, 2)]).toEqual([true, false]);
});

test.each<[() => unknown, string]>([
  [() => Collections.sort(new Set() as never), "an array, but got an instance of Set"],
  [() => Collections.sort([], 1 as never), '"compare" as the Comparator, but got 1'],
  [() => Collections.min(1 as never), "an iterable, but got 1"],
  [
    () => Collections.removeIf(new Map() as never, () => true),
    "an array, a set or a PriorityQueue, but got an instance of Map",
  ],
  [() => Collections.removeIf([1], (async () => true) as never), "cannot be an async function"],
  [() => Entry.getKey("ab" as never), 'an entry (a [key, value] pair), but got "ab"'],
  [() => Integer.valueOf(NaN), "but got NaN"],
  [() => Integer.toString("1" as never), 'a number, but got "1"'],
])("bad input is a TypeError: %p", (action, message) => {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(message);
});

test.each<[() => unknown, RegExp]>([
  [
    () => Collections.addAll([], "ab" as never),
    /Expected a collection. A single element goes in an array, but got "ab"/,
  ],
  [() => Collections.removeAll(["a"], "ab" as never), /A single element goes in an array/],
  [() => Collections.contains("ab" as never, "a"), /A single element goes in an array/],
  [() => Reflect.apply(Collections.addAll, null, [[], [1], [2]]), /addAll takes one collection/],
  [() => Collections.contains(new Map(), 1 as never), /map.keys\(\)/],
  [() => Collections.add(new Map() as never, 1), /an array, a set or a PriorityQueue/],
  [() => Collections.indexOf(new Set() as never, 1), /an array/],
])("%s is a TypeError", (action, message) => {
  expect(action).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringMatching(message) }),
  );
});

type Maker = (elements: unknown[]) => Set<unknown> | unknown[] | PriorityQueue<unknown>;
const SETS: [string, Maker][] = [
  ["a plain set", (elements) => new Set(elements)],
  ["a collected set", (elements) => Stream.from(elements).collect(Collectors.toSet())],
  ["a HashSet", (elements) => new HashSet(elements)],
];
const ALL: [string, Maker][] = [["an array", (elements) => [...elements]], ...SETS];

test("the bulk methods give what a scan by equals gives, also where a plain set holds equal elements", () => {
  const element = fc.oneof(
    fc.constantFrom(0, -0, NaN, null, undefined, "a"),
    fc.nat(2).map((n) => [n]),
    fc.nat(2).map((n) => new Point(n, 0)),
  );
  const collection = fc.tuple(fc.constantFrom(...ALL), fc.array(element, { maxLength: 9 }));
  const property = fc.property(collection, collection, ([[, make], own], [[, makeOther], others]) => {
    const isAmong = (all: unknown[]) => (it: unknown) => all.some((other) => Objects.equals(it, other));
    const after = (change: typeof Collections.removeAll) => {
      const changed = make(own);
      return [change(changed, makeOther(others)), [...changed]];
    };
    const before = [...make(own)];
    const [shared, rest] = [before.filter(isAmong(others)), before.filter((it) => !isAmong(others)(it))];
    expect(after(Collections.removeAll)).toEqual([shared.length > 0, rest]);
    expect(after(Collections.retainAll)).toEqual([rest.length > 0, shared]);
    expect(Collections.containsAll(make(own), makeOther(others))).toBe(others.every(isAmong(own)));
  });
  holds(property, 500);
});

describe.each(ALL)("on %s", (_, make) => {
  test.each(SETS)("the bulk methods call equals about once for each element of %s", (_, makeOther) => {
    const points = (count: number) => Array.from({ length: count }, (_, n) => new Point(n, 0));
    for (const method of [Collections.removeAll, Collections.retainAll, Collections.containsAll]) {
      for (const count of [300, 500]) {
        const [own, others] = [make(points(400)), makeOther(points(count))];
        const equals = jest.spyOn(Point.prototype, "equals");
        method(own, others);
        const calls = equals.mock.calls.length;
        equals.mockRestore();
        expect(calls).toBeLessThan(600);
      }
    }
  });
});

// Java's methods on JavaScript's collections, where the comparison with the JVM cannot see.
import fc from "fast-check";
import { Collections, Collectors, HashSet, Maps, Objects, PriorityQueue, Stream } from "java-function";
import BTree from "sorted-btree";
import { holds, Point } from "../support.js";

test("a static that reads, or removes, gives a plain collection and its argument no methods", () => {
  const [set, other, map] = [
    new Set([[1], [2]]),
    new Set([[1]]),
    new Map([
      [[1], "a"],
      [[2], "b"],
    ]),
  ];
  const answers = [
    Collections.contains(set, [1]),
    Collections.containsAll(set, other),
    Collections.retainAll(set, other),
    Collections.removeAll(set, other),
    Maps.getOrDefault(map, [1], "none"),
    Maps.containsValue(map, "a"),
    Maps.remove(map, [2]),
  ];
  expect(answers).toEqual([true, true, true, true, "a", true, "b"]);
  expect([set, other, map].flatMap((it) => Reflect.ownKeys(it))).toEqual([]);
});

test("one that puts a key in makes a plain one go by equals", () => {
  const [set, map] = [new Set<number[]>(), new Map<number[], number>()];
  Collections.addAll(set, [[1]]);
  Maps.putAll(map, new Map([[[1], 1]]));
  expect([set.has([1]), map.get([1])]).toEqual([true, 1]);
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

test("Maps takes another library's map", () => {
  const tree = new BTree<number, string | undefined>([[1, undefined]]);
  const answers = [
    Maps.getOrDefault(tree, 1, "none"),
    Maps.putIfAbsent(tree, 2, "b"),
    Maps.put(tree, 2, "c"),
    Maps.remove(tree, 2, "c"),
  ];
  expect([answers, tree.size]).toEqual([[undefined, null, "b", true], 1]);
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
  [() => Maps.putAll(new Map(), [[1, 2]] as never), /a Map/],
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

// What the comparison with the JVM cannot see: messages, JavaScript's methods, subclasses and other tools.
import assert from "node:assert";
import { inspect } from "node:util";
import { Collectors, Comparator, HashMap, Record, Stream, TreeMap, TreeSet } from "java-function";
import { wholeCopyOf } from "../internal/keyed/maps.js";

const descending = (...keys: number[]) => {
  const map = new TreeMap<number, string>(Comparator.reverseOrder());
  for (const key of keys) map.set(key, `v${key}`);
  return map;
};

test("groups whose keys are records with compareTo are whole and in order", () => {
  class V extends Record {
    constructor(readonly n: number) {
      super();
    }
    compareTo(other: V) {
      return this.n - other.n;
    }
  }
  const { counting, groupingBy } = Collectors;
  const groups = Stream.of(10, 9, 100, 9).collect(
    groupingBy(
      (n) => new V(n),
      () => new TreeMap(),
      counting(),
    ),
  );
  expect(String(groups)).toBe("{V[n=9]=2, V[n=10]=1, V[n=100]=1}");
  expect(Object.getOwnPropertyNames(groups)).toEqual([]);
});

test.each<[() => unknown, string, RegExp]>([
  [() => new TreeMap().get(undefined), "NullPointerException", /null has no natural order/],
  [() => new TreeMap().lastKey(), "NoSuchElementException", /empty, and so has no last/],
  [() => new TreeMap().navigableKeySet().add(1), "UnsupportedOperationException", /without a value/],
  [() => new TreeMap([1] as never), "TypeError", /a \[key, value\] pair/],
  [() => new TreeMap().forEach(1 as never), "TypeError", /a function/],
])("%s throws a %s", (action, name, message) => {
  expect(action).toThrow(expect.objectContaining({ name, message: expect.stringMatching(message) }));
});

test("JavaScript's methods go in order, on a view too", () => {
  const view = descending(1, 3, 2, 4).tailMap(3);
  const calls: unknown[] = [];
  view.forEach(function (this: unknown, value, key, map) {
    calls.push([this, value, key, map === view]);
  }, "this");
  view.descendingKeySet().forEach((key, same) => calls.push(key + same));
  expect(calls).toEqual([["this", "v3", 3, true], ["this", "v2", 2, true], ["this", "v1", 1, true], 2, 4, 6]);
  expect([[...view.keys()], [...view.values()], [...new Map(view).keys()]]).toEqual([
    [3, 2, 1],
    ["v3", "v2", "v1"],
    [3, 2, 1],
  ]);
  const set = new TreeSet([2, 1]);
  expect([[...set.keys()], [...set.entries()]]).toEqual([
    [1, 2],
    [
      [1, 1],
      [2, 2],
    ],
  ]);
  expect([Reflect.get(view, "getOrInsert").call(view, 0, "new"), view.lastKey()]).toEqual(["new", 0]);
});

test("a view logs as its entries, and a cycle through one is marked", () => {
  const map = new TreeMap<number, unknown>([
    [2, "b"],
    [1, "a"],
  ]);
  const view = map.headMap(2);
  const text = (value: unknown) => inspect(value, { depth: null }).replace(/ \[(Map|Set)\]/g, "");
  expect([map, view, map.descendingKeySet()].map(text)).toEqual([
    "TreeMap(2) { 1 => 'a', 2 => 'b' }",
    "TreeMap(1) { 1 => 'a' }",
    "TreeSet(2) { 2, 1 }",
  ]);
  map.set(1, view);
  expect(text(view)).toBe("<ref *1> TreeMap(1) { 1 => [Circular *1] }");
});

test("a subclass's overrides are called for each change, also for one through a view", () => {
  const heard: string[] = [];
  class Logged extends TreeMap<number, string> {
    override set(key: number, value: string) {
      heard.push(`set ${key}`);
      return super.set(key, value);
    }
    override delete(key: number) {
      heard.push(`delete ${key}`);
      return super.delete(key);
    }
  }
  const map = new Logged([[1, "a"]]);
  map.tailMap(0).set(2, "b").navigableKeySet().pollFirst();
  expect(heard).toEqual(["set 1", "set 2", "delete 1"]);
});

test("a frozen one works, and a whole copy has an index of its own, with the same comparator", () => {
  const map = Object.freeze(descending(1, 2)) as TreeMap<number, string>;
  const copy = wholeCopyOf(map);
  copy.set(3, "c").delete(1);
  map.set(0, "z");
  expect([String(map), String(copy)]).toEqual(["{2=v2, 1=v1, 0=z}", "{3=c, 2=v2}"]);
});

test.each<(n: number) => unknown>([
  (n) => new TreeMap([[1, n]]),
  (n) => new TreeMap([[n, 1]]).headMap(9),
  (n) => new TreeMap([[1, n]]).descendingMap(),
])("Jest and Node's assert compare the contents of %s", (make) => {
  expect(make(1)).toStrictEqual(make(1));
  expect(make(1)).not.toEqual(make(2));
  assert.deepStrictEqual(make(1), make(1));
  assert.notDeepStrictEqual(make(1), make(2));
});

test.each([false, true])(
  "a loop that writes through equal keys visits each entry once (descending: %s)",
  (isDescending) => {
    const map = new TreeMap(
      Array.from({ length: 1000 }, (_, day) => [new Date((day * 617) % 1000), 0] as const as [Date, number]),
    );
    for (const [date, visits] of isDescending ? map.descendingMap() : map) {
      map.set(new Date(+date), visits + 1);
    }
    expect([...map.values()]).toEqual(Array(1000).fill(1));
  },
);

test.each([TreeMap, HashMap])("getOrInsertComputed of a %p gives its callback 0 for -0", (type) => {
  const map = new type<number, number>();
  expect(Reflect.get(map, "getOrInsertComputed").call(map, -0, (key: number) => 1 / key)).toBe(Infinity);
});

test("a subclass may clear a view in its size getter", () => {
  class Expiring extends TreeMap<number, string> {
    now = 0;
    override get size() {
      this.headMap(this.now).clear();
      return super.size;
    }
  }
  const map = new Expiring().set(1, "a").set(2, "b").set(3, "c");
  map.now = 3;
  expect([map.size, map.firstKey(), [...map.tailMap(0)]]).toEqual([1, 3, [[3, "c"]]]);
});

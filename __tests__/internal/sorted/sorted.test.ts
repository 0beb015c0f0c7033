// What the comparison with the JVM cannot see: messages, JavaScript's methods, other tools, and the number of comparisons.
import assert from "node:assert";
import { inspect } from "node:util";
import {
  Collections,
  Collectors,
  Comparator,
  Double,
  HashSet,
  Maps,
  PriorityQueue,
  Record,
  Stream,
  TreeMap,
  TreeSet,
} from "java-function";
import { wholeCopyOf } from "../keyed/maps.js";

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
  [() => new TreeSet([null]), "NullPointerException", /null has no natural order/],
  [() => new TreeMap().get(undefined), "NullPointerException", /null has no natural order/],
  [() => new TreeSet([{}]), "ClassCastException", /no natural order between an instance of Object/],
  [
    () => new TreeSet([1]).subSet(1, 5).add(5),
    "IllegalArgumentException",
    /key 5 is outside the view, which goes from 1 \(inclusive\) to 5 \(exclusive\)/,
  ],
  [
    () => new TreeSet([1]).subSet(5, 1),
    "IllegalArgumentException",
    /cannot start at 5, which comes after its end at 1/,
  ],
  [() => new TreeSet().first(), "NoSuchElementException", /empty, and so has no first/],
  [() => new TreeMap().lastKey(), "NoSuchElementException", /empty, and so has no last/],
  [() => new TreeMap().navigableKeySet().add(1), "UnsupportedOperationException", /without a value/],
  [
    () => new TreeSet<number>((a, b) => a - b).add(Infinity),
    "IllegalArgumentException",
    /gave NaN for Infinity and Infinity/,
  ],
  [
    () => Collections.addAll(new PriorityQueue<number>((a, b) => a - b), [1, NaN]),
    "IllegalArgumentException",
    /gave NaN/,
  ],
  [() => new TreeSet((() => {}) as never).add(1), "IllegalArgumentException", /gave undefined/],
  [() => new TreeSet(((a: number, b: number) => a > b) as never).add(1).add(2), "TypeError", /not a boolean/],
  [() => new TreeSet(5 as never), "TypeError", /"compare" as the Comparator, but got 5/],
  [
    () => Reflect.construct(TreeSet, [[1], Double.compare]),
    "TypeError",
    /a comparator or the items, not both/,
  ],
  [() => new TreeMap([1] as never), "TypeError", /a \[key, value\] pair/],
  [
    () => new TreeSet([1]).subSet(1, true, 2, undefined as never),
    "NullPointerException",
    /whether the bound is inclusive/,
  ],
  [() => new TreeMap().forEach(1 as never), "TypeError", /a function/],
  [() => new TreeSet().forEach(1 as never), "TypeError", /a function/],
  [() => new PriorityQueue().add(undefined), "NullPointerException", /cannot hold null/],
  [
    () => Object.assign(Object.create(PriorityQueue.prototype), new PriorityQueue([1])).poll(),
    "TypeError",
    /lost its order/,
  ],
])("%s throws a %s", (action, name, message) => {
  expect(action).toThrow(expect.objectContaining({ name, message: expect.stringMatching(message) }));
});

test("a comparator that changes its own collection is refused, and the collection stays whole", () => {
  let meddles = false;
  const meddling = (change: () => unknown) => (a: number, b: number) => {
    if (meddles) {
      meddles = false;
      change();
    }
    return a - b;
  };
  const set: TreeSet<number> = new TreeSet(meddling(() => set.delete(1)));
  const queue: PriorityQueue<number> = new PriorityQueue(meddling(() => queue.poll()));
  for (const action of [() => set.add(9), () => queue.add(9), () => queue.poll()]) {
    for (const collection of [set, queue]) collection.clear();
    for (const collection of [set, queue]) Collections.addAll(collection, [1, 2, 3]);
    meddles = true;
    expect(action).toThrow(expect.objectContaining({ name: "ConcurrentModificationException" }));
    expect([String(set), String(queue)].sort()).toEqual(["[1, 2, 3]", "[2, 3]"]);
  }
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

test("-0 is taken as 0, undefined stays, and a bigint answer counts by its sign", () => {
  const doubles = new TreeSet<number>(Double.compare).add(-0).add(0).add(1);
  expect([
    [...doubles],
    doubles.floor(-0),
    doubles.headSet(-0, true).has(-0),
    doubles.delete(-0),
    [...doubles],
  ]).toEqual([[0, 1], 0, true, true, [1]]);
  expect([
    ...new TreeSet<number | null | undefined>(Comparator.nullsLast(Double.compare))
      .add(undefined)
      .add(null)
      .add(1),
  ]).toEqual([1, undefined]);
  expect([...new TreeSet(((a: bigint, b: bigint) => a - b) as never).add(2n).add(1n)]).toEqual([1n, 2n]);
});

test("a loop may delete a key whose comparator can then no longer judge it", () => {
  const scores = new Map([
    ["a", 3],
    ["b", 1],
    ["c", 2],
    ["d", 4],
  ]);
  const ranking = new TreeSet<string>((a, b) => scores.get(a)! - scores.get(b)!);
  Collections.addAll(ranking, scores.keys());
  for (const name of ranking) if (name !== "b" && ranking.delete(name)) scores.delete(name);
  expect([...ranking]).toEqual(["b"]);
});

test("tests tell unlike ones apart, views and heaps too", () => {
  const makers: ((n: number) => unknown)[] = [
    (n) => new TreeMap([[1, n]]),
    (n) => new TreeMap([[n, 1]]).headMap(9),
    (n) => new TreeMap([[1, n]]).descendingMap(),
    (n) => new TreeSet([n]),
    (n) => new TreeSet([n, 9]).headSet(9),
    (n) => new PriorityQueue([n]),
  ];
  for (const make of makers) {
    expect(make(1)).toStrictEqual(make(1));
    expect(make(1)).not.toEqual(make(2));
    assert.deepStrictEqual(make(1), make(1));
    assert.notDeepStrictEqual(make(1), make(2));
  }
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

test("a frozen one works, and a whole copy has a tree of its own, with the same comparator", () => {
  const map = Object.freeze(descending(1, 2)) as TreeMap<number, string>;
  const copy = wholeCopyOf(map);
  copy.set(3, "c").delete(1);
  map.set(0, "z");
  expect([String(map), String(copy)]).toEqual(["{2=v2, 1=v1, 0=z}", "{3=c, 2=v2}"]);
  const queue = Object.freeze(new PriorityQueue([2, 3]));
  expect([queue.add(1), queue.poll(), queue.size]).toEqual([true, 1, 2]);
});

test("a subclass hears of each change, also of one through a view", () => {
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

test("as an operand of a hash set, a TreeSet is asked by its comparator, and gets no table", () => {
  const byLength = new TreeSet<number[]>((a, b) => a.length - b.length).add([1]).add([1, 2]);
  const set = new HashSet([[7]]);
  expect([Reflect.get(set, "isSubsetOf").call(set, byLength), Object.getOwnPropertyNames(byLength)]).toEqual([
    true,
    [],
  ]);
});

test("a view is made, and its first key found, in logarithmic time; a stream of it is linear", () => {
  let calls = 0;
  const map = new TreeMap<number, number>((a, b) => (calls++, a - b));
  for (let n = 0; n < 4096; n++) Maps.put(map, n, n);
  const callsOf = (action: () => unknown) => ((calls = 0), action(), calls);
  expect(callsOf(() => map.tailMap(1000.5).firstKey())).toBeLessThan(30);
  expect(callsOf(() => map.descendingMap().headMap(7).keys().next())).toBeLessThan(30);
  expect(callsOf(() => Stream.from(map.subMap(96, 4096)).forEach(() => {}))).toBeLessThan(2 * 4000 + 100);
  expect(callsOf(() => map.get(2000))).toBe(0);
});

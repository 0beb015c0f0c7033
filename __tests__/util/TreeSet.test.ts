// What the comparison with the JVM cannot see: messages, JavaScript's methods, iterators and other tools.
import assert from "node:assert";
import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Collections, Comparator, Double, HashSet, TreeSet } from "java-function";
import { byRank, rank } from "../internal/sorted/comparators.js";
import { holds } from "../support.js";

test.each<[() => unknown, string, RegExp]>([
  [() => new TreeSet([null]), "NullPointerException", /null has no natural order/],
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
  [
    () => new TreeSet<number>((a, b) => a - b).add(Infinity),
    "IllegalArgumentException",
    /gave NaN for Infinity and Infinity/,
  ],
  [() => new TreeSet((() => {}) as never).add(1), "IllegalArgumentException", /gave undefined/],
  [() => new TreeSet(((a: number, b: number) => a > b) as never).add(1).add(2), "TypeError", /not a boolean/],
  [() => new TreeSet(5 as never), "TypeError", /"compare" as the Comparator, but got 5/],
  [
    () => Reflect.construct(TreeSet, [[1], Double.compare]),
    "TypeError",
    /a comparator or the items, not both/,
  ],
  [
    () => new TreeSet([1]).subSet(1, true, 2, undefined as never),
    "NullPointerException",
    /whether the bound is inclusive/,
  ],
  [() => new TreeSet().forEach(1 as never), "TypeError", /a function/],
])("%s throws a %s", (action, name, message) => {
  expect(action).toThrow(expect.objectContaining({ name, message: expect.stringMatching(message) }));
});

test("a comparator that changes its own set causes an exception, and the set stays whole", () => {
  let meddles = false;
  const set: TreeSet<number> = new TreeSet((a: number, b: number) => {
    if (meddles) {
      meddles = false;
      set.delete(1);
    }
    return a - b;
  });
  for (const action of [() => set.add(9), () => set.floor(9), () => set.delete(9)]) {
    set.clear();
    Collections.addAll(set, [1, 2, 3]);
    meddles = true;
    expect(action).toThrow(expect.objectContaining({ name: "ConcurrentModificationException" }));
    expect(String(set)).toBe("[2, 3]");
  }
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

test("as an operand of a hash set, a TreeSet is asked by its comparator, and gets no table", () => {
  const byLength = new TreeSet<number[]>((a, b) => a.length - b.length).add([1]).add([1, 2]);
  const set = new HashSet([[7]]);
  expect([Reflect.get(set, "isSubsetOf").call(set, byLength), Object.getOwnPropertyNames(byLength)]).toEqual([
    true,
    [],
  ]);
});

test("set algebra uses the comparator, as it does on ranks, and gives a TreeSet with that comparator", () => {
  const keys = fc.array(fc.nat(12), { maxLength: 8 });
  holds(
    fc.property(keys, keys, (own, others) => {
      const set = new TreeSet(byRank);
      Collections.addAll(set, own);
      const call = (name: string) => Reflect.apply(Reflect.get(set, name), set, [new Set(others)]);
      const [a, b] = [own.map(rank), others.map(rank)];
      const where = (test: (isInA: boolean, isInB: boolean) => boolean) =>
        [0, 1, 2, 3, 4, 5, 6].filter((n) => test(a.includes(n), b.includes(n)));
      const results = ["union", "intersection", "difference", "symmetricDifference"].map(
        call,
      ) as TreeSet<number>[];
      expect(results.map((result) => [...result].map(rank))).toEqual([
        where((a, b) => a || b),
        where((a, b) => a && b),
        where((a, b) => a && !b),
        where((a, b) => a !== b),
      ]);
      expect(results.every((result) => result.comparator() === set.comparator())).toBe(true);
      expect([...results[1]].every((element) => [...set].includes(element))).toBe(true);
      expect(["isSubsetOf", "isSupersetOf", "isDisjointFrom"].map(call)).toEqual([
        a.every((n) => b.includes(n)),
        b.every((n) => a.includes(n)),
        !a.some((n) => b.includes(n)),
      ]);
    }),
  );
});

test.each<(n: number) => unknown>([(n) => new TreeSet([n]), (n) => new TreeSet([n, 9]).headSet(9)])(
  "Jest and Node's assert compare the contents of %s",
  (make) => {
    expect(make(1)).toStrictEqual(make(1));
    expect(make(1)).not.toEqual(make(2));
    assert.deepStrictEqual(make(1), make(1));
    assert.notDeepStrictEqual(make(1), make(2));
  },
);

test("set algebra on a descending view sees only the view, and keeps its order", () => {
  const view = new TreeSet([1, 2, 3, 4, 5]).subSet(2, 5).descendingSet();
  const call = (name: string, ...keys: number[]) => Reflect.get(view, name).call(view, new Set(keys));
  expect(["intersection", "union", "difference"].map((name) => String(call(name, 1, 2, 4, 9)))).toEqual([
    "[4, 2]",
    "[9, 4, 3, 2, 1]",
    "[3]",
  ]);
  expect([call("isSubsetOf", 1, 2, 4), call("isSubsetOf", 2, 3, 4)]).toEqual([false, true]);
});

test.each<(set: TreeSet<number>) => unknown>([
  (set) => set.delete(NaN),
  (set) => set.pollLast(),
  (set) => set.tailSet(2).clear(),
  (set) => Collections.removeIf(set, Number.isNaN),
])("%s removes NaN", (remove) => {
  const set = new TreeSet([1, NaN]);
  remove(set);
  expect([[...set], set.size, set.has(NaN)]).toEqual([[1], 1, false]);
});

test("a loop that deletes absent elements visits each element", () => {
  const set = new TreeSet(Array(256).keys());
  set.subSet(64, 96).clear();
  set.add(0.5);
  const visited = [];
  for (const n of set) visited.push((set.delete(n - 128.25), n));
  expect([visited.length, visited]).toEqual([225, [...set]]);
});

test("an iterator behaves as that of a native Set does", () => {
  const trace = (set: Set<number>) => {
    const iterator = set.values();
    set.add(4);
    const [head] = iterator;
    const rest = [...iterator];
    set.add(5);
    const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    return [head, rest, iterator.next(), Object.prototype.isPrototypeOf.call(builtIn, iterator)];
  };
  expect(trace(new TreeSet([1, 2, 3]))).toEqual([1, [2, 3, 4], { value: undefined, done: true }, true]);
  expect(trace(new TreeSet([1, 2, 3]))).toEqual(trace(new Set([1, 2, 3])));
});

test("an iterator shows no state, and works when it is frozen", () => {
  const iterator = Object.freeze(new TreeSet([1n, 99n]).headSet(2n).values());
  expect([JSON.stringify(iterator), inspect(iterator).includes("99"), [...iterator]]).toEqual([
    "{}",
    false,
    [1n],
  ]);
  expect(new TreeSet([1]).values()).toEqual(new TreeSet([1]).values());
});

test.each<(set: TreeSet<{ id: number }>) => unknown>([
  (set) => set.pollLast(),
  (set) => set.delete({ id: 0 }),
  (set) => set.clear(),
  (set) => set.tailSet({ id: 0 }).clear(),
])("after %s, the element can be garbage collected", async (remove) => {
  setFlagsFromString("--expose-gc");
  const set = new TreeSet<{ id: number }>((a, b) => a.id - b.id).add({ id: 0 });
  const element = new WeakRef(set.first());
  const [view, finished] = [set.descendingSet(), set.values()];
  expect([inspect(view), [...finished].length]).toEqual([expect.stringContaining("id: 0"), 1]);
  remove(set);
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext("gc")();
  expect([element.deref(), view.size, finished.next().done]).toEqual([undefined, 0, true]);
});

import fc from "fast-check";
import { Collections, Maps, TreeMap, TreeSet } from "java-function";
import { SortedIndex } from "../../../src/internal/sorted/SortedIndex.js";
import { holds } from "../../support.js";
import { atEachCall, boom, byRank, fused } from "./comparators.js";

const key = fc.nat(40);
const byKey = ([a]: [number, unknown], [b]: [number, unknown]) => a - b;

test("a comparator that throws leaves a map as it was, in its index and in the Map", () => {
  const step = fc.tuple(
    fc.constantFrom("set", "set", "set", "delete", "merge", "poll", "floor"),
    key,
    fc.boolean(),
  );
  const property = fc.property(fc.array(step, { maxLength: 50, size: "max" }), (steps) => {
    const order = fused(byRank);
    const map = new TreeMap<number, number>(order);
    const view = map.subMap(0, 100).descendingMap().descendingMap();
    let model: [number, number][] = [];
    const isIntact = () => {
      const held = [...Map.prototype.entries.call(map)].sort(byKey);
      expect(String([[...map], held, [...view], map.size, view.size])).toBe(
        String([model, model, model, model.length, model.length]),
      );
    };
    for (const [n, [name, key, isOnView]] of steps.entries()) {
      const target = isOnView ? view : map;
      const run = <R>(action: () => R) => atEachCall(order, action, isIntact);
      const tie = model.find(([other]) => byRank(other, key) === 0);
      if (name === "set" || name === "merge") {
        run(() => (name === "set" ? target.set(key, n) : Maps.merge(target, key, n, (_, later) => later)));
        model = [...model.filter((entry) => entry !== tie), [tie?.[0] ?? key, n] as [number, number]].sort(
          byKey,
        );
      } else if (name === "delete") {
        expect(run(() => target.delete(key))).toBe(tie !== undefined);
        model = model.filter((entry) => entry !== tie);
      } else if (name === "poll") {
        expect(run(() => target.pollLastEntry())).toEqual(model.pop() ?? null);
      } else {
        expect(run(() => target.floorKey(key))).toBe(
          model.filter(([other]) => byRank(other, key) <= 0).at(-1)?.[0] ?? null,
        );
      }
      isIntact();
    }
  });
  holds(property, 40);
});

describe("an index of many blocks", () => {
  const shuffled = fc.sample(fc.nat(1_000_000), { seed: 25, numRuns: 12_000, unbiased: true });

  test("loses nothing to a comparator that throws at the last call of each addition", () => {
    const [order, counter] = [fused(byRank), fused(byRank)];
    const [set, twin] = [new TreeSet<number>(order), new TreeSet<number>(counter)];
    for (const key of shuffled) {
      counter.fuse = 1000;
      twin.add(key);
      order.fuse = 1000 - counter.fuse - 1;
      try {
        set.add(key);
      } catch (error) {
        order.fuse = Infinity;
        expect([error, set.size + Number(set.size < twin.size)]).toEqual([boom, twin.size]);
        set.add(key);
      }
    }
    order.fuse = counter.fuse = Infinity;
    expect([...set]).toEqual([...Set.prototype.values.call(twin)].sort(byRank));
  });

  test.each([1, -1])(
    "keeps elements with one due date in order of arrival, where a comparator returns %d for them",
    (level) => {
      const jobs = shuffled.map((n, id) => ({ due: n % 3, id }));
      const set = new TreeSet<(typeof jobs)[0]>((a, b) => a.due - b.due || level);
      Collections.addAll(set, jobs);
      for (const job of jobs) if (job.id % 10 === 0) set.delete(job);
      const left = jobs
        .filter(({ id }) => id % 10 !== 0)
        .sort((a, b) => a.due - b.due || level * (a.id - b.id));
      expect([...set].map(({ id }) => id)).toEqual(left.map(({ id }) => id));
    },
  );

  test("gives what a sorted array gives, in each direction, while it shrinks to nothing", () => {
    const set = new TreeSet<number | undefined>((a, b) => (a ?? 2e6) - (b ?? 2e6));
    Collections.addAll(set, [...shuffled, undefined]);
    let model = [...new Set(shuffled), undefined].sort((a, b) => a! - b!);
    for (const [round, key] of [-1, 1.5e6, ...shuffled.slice(0, 12)].entries()) {
      const [below, rest] = [model.filter((n) => n! < key), model.filter((n) => !(n! < key))];
      const isDescending = round % 2 === 1;
      expect([set.lower(key), set.descendingSet().floor(key), set.headSet(key).size]).toEqual([
        below.at(-1) ?? null,
        rest[0],
        below.length,
      ]);
      expect(String([...set.headSet(key).descendingSet()].reverse())).toBe(String(below));
      expect(String([...set.tailSet(key).descendingSet()].reverse())).toBe(String(rest));
      const seen = [];
      for (const n of isDescending ? set.descendingSet() : set) {
        if (seen.push(n) % 2 === 0 && n !== undefined) set.delete(n);
      }
      expect(String(isDescending ? [...seen].reverse() : seen)).toBe(String(model));
      model = seen.filter((n, i) => i % 2 === 0 || n === undefined).sort((a, b) => a! - b!);
    }
    while (model.length > 0) expect(set.pollLast()).toBe(model.pop());
    expect([...set.descendingSet()]).toEqual([]);
  });

  test("removes an element that was mutated after it was added", () => {
    const jobs = shuffled.map((due) => ({ due }));
    const set = new TreeSet<(typeof jobs)[0]>((a, b) => a.due - b.due || 1);
    Collections.addAll(set, jobs);
    for (const job of jobs.slice(0, 50)) {
      job.due = 1_000_000 - job.due;
      set.delete(job);
    }
    expect([set.size, [...set].map(({ due }) => due)]).toEqual([
      11_950,
      jobs
        .slice(50)
        .map(({ due }) => due)
        .sort((a, b) => a - b),
    ]);
  });
});

test("blocks are merged as keys are removed, so that few keys take few blocks", () => {
  const index = new SortedIndex<number>((a, b) => a - b);
  for (let n = 0; n < 20_000; n++) index.insertAt(n, n);
  const blocksWhenFull = index["blocks"].length;
  for (let n = 0; n < 20_000; n++) if (n % 100 !== 0) index.removeAt(index.search(n));
  expect([index.size, index.at(150), index.search(15_001)]).toEqual([200, 15_000, ~151]);
  expect(blocksWhenFull).toBeGreaterThan(50);
  expect(index["blocks"].length).toBeLessThan(5);
});

test("the log of changes is bounded while iterators use it, and is emptied once they stop", () => {
  const index = new SortedIndex<number>((a, b) => a - b);
  const logged = () => index["log"]!["numbers"].length;
  for (let n = 0; n < 1000; n++) index.insertAt(index.watch(), n);
  expect(logged()).toBe(256);
  for (let n = 0; n < 200; n++) index.removeAt(0);
  expect(logged()).toBe(0);
});

test("the scan for a key that the search misses finds NaN too, and ends if the key is absent", () => {
  const index = new SortedIndex<number>(() => 1);
  for (let n = 0; n < 1000; n++) index.insertAt(n, n === 300 ? NaN : n);
  expect([index.rankOfIdentical(NaN), index.rankOfIdentical(2000)]).toEqual([300, -1]);
});

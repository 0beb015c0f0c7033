// The sorted collections against an array, with a comparator that throws, and with loops that change them.
import fc from "fast-check";
import { Collections, Maps, PriorityQueue, TreeMap, TreeSet } from "java-function";
import { holds } from "../../support.js";

const boom = new Error("boom");
const rank = (key: number) => key >> 1;
const byRank = (a: number, b: number) => rank(a) - rank(b);

/** A comparator that ties each even key with the next, and throws once its fuse has burnt down. */
function fused() {
  const order = {
    fuse: Infinity,
    compare(a: number, b: number) {
      if (order.fuse-- === 0) throw boom;
      return byRank(a, b);
    },
  };
  return order;
}

/** Has the comparator throw at each call in turn, and checks `isIntact` each time, until `action` gets through. */
function atEachCall<R>(order: { fuse: number }, action: () => R, isIntact: () => void): R {
  for (let calls = 0; ; calls++) {
    order.fuse = calls;
    try {
      return action();
    } catch (error) {
      expect(error).toBe(boom);
    } finally {
      order.fuse = Infinity;
    }
    isIntact();
  }
}

const key = fc.nat(40);
const byKey = ([a]: [number, unknown], [b]: [number, unknown]) => a - b;

test("a comparator that throws leaves a map as it was, in its tree and in the Map", () => {
  const step = fc.tuple(
    fc.constantFrom("set", "set", "set", "delete", "merge", "poll", "floor"),
    key,
    fc.boolean(),
  );
  const property = fc.property(fc.array(step, { maxLength: 50, size: "max" }), (steps) => {
    const order = fused();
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

test("a comparator that throws leaves a heap as it was, and so what it gives later", () => {
  const step = fc.tuple(fc.constantFrom("add", "add", "add", "poll", "remove", "removeIf"), key);
  const property = fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
    const order = fused();
    const [queue, calm] = [new PriorityQueue<number>(order), new PriorityQueue<number>(byRank)];
    for (const [name, key] of steps) {
      const on = (it: PriorityQueue<number>) =>
        name === "poll"
          ? it.poll()
          : name === "removeIf"
            ? Collections.removeIf(it, (n) => n % 9 === key % 9)
            : it[name](key);
      expect(
        atEachCall(
          order,
          () => on(queue),
          () => expect(String(queue)).toBe(String(calm)),
        ),
      ).toBe(on(calm));
    }
    const sorted = [...queue].map(rank).sort((a, b) => a - b);
    expect(sorted.map(() => rank(queue.poll()!))).toEqual(sorted);
  });
  holds(property, 40);
});

test("a loop over a set or a view goes on from its last element, whatever is added or deleted", () => {
  const change = fc.tuple(fc.constantFrom("add", "delete", "delete this", "delete this", "clear"), key);
  const changes = fc.array(fc.array(change, { maxLength: 2 }), { maxLength: 20, size: "max" });
  const keys = fc.array(key, { maxLength: 40, size: "max" });
  holds(
    fc.property(keys, changes, fc.boolean(), (keys, changes, isDescending) => {
      const set = new TreeSet(keys);
      const model = new Set(keys);
      const view = isDescending ? set.subSet(5, 35).descendingSet() : set;
      const isAhead = (n: number, last?: number) =>
        isDescending ? n >= 5 && n < (last ?? 35) : n > (last ?? -1);
      const after = (last?: number) =>
        [...model]
          .filter((n) => isAhead(n, last))
          .sort((a, b) => a - b)
          .at(isDescending ? -1 : 0);
      let last: number | undefined;
      const pending = [...changes];
      for (const element of view) {
        expect(element).toBe(after(last));
        last = element;
        for (const [name, key] of pending.pop() ?? []) {
          for (const it of [set, model]) {
            if (name === "delete this") it.delete(element);
            else if (name !== "clear") it[name](key);
            else if (key === 0) it.clear();
          }
        }
      }
      expect([after(last), [...set]]).toEqual([undefined, [...model].sort((a, b) => a - b)]);
    }),
  );
});

test.each<[string, (a: { due: number }, b: { due: number }) => number]>([
  ["<", (a, b) => (a.due < b.due ? -1 : 1)],
  ["<=", (a, b) => (a.due <= b.due ? -1 : 1)],
])(
  "under %s, which never ties, each identical element is found, and a loop that deletes sees each once",
  (_, compare) => {
    const dues = fc.array(fc.tuple(fc.nat(3), fc.boolean()), { maxLength: 50, size: "max" });
    holds(
      fc.property(dues, (dues) => {
        const jobs = dues.map(([due, goes]) => ({ due, goes }));
        const set = new TreeSet<{ due: number; goes?: boolean }>(compare);
        Collections.addAll(set, [...jobs, ...jobs]);
        expect([set.size, set.has({ due: 1 }), jobs.every((job) => set.has(job))]).toEqual([
          jobs.length,
          false,
          true,
        ]);
        const before = [...set];
        const seen = [];
        for (const job of set) {
          seen.push(job);
          if (job.goes) set.delete(job);
        }
        expect(seen.map((job) => before.indexOf(job))).toEqual([...before.keys()]);
        expect([...set].map((job) => before.indexOf(job))).toEqual(
          [...before.keys()].filter((i) => !before[i].goes),
        );
      }),
    );
  },
);

test("set algebra goes by the comparator, as it does on ranks, and gives a TreeSet with that comparator", () => {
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

describe("a tree of three levels, whose inner nodes split", () => {
  const shuffled = fc.sample(fc.nat(1_000_000), { seed: 25, numRuns: 12_000, unbiased: true });

  test("loses nothing to a comparator that throws at the last call of each addition", () => {
    const [order, counter] = [fused(), fused()];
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
    "keeps level elements in the order in which they came, where a comparator answers %d for them",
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

  test("lets go of an element that has changed since it came", () => {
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

// Loops that change the set which they read.
import fc from "fast-check";
import { Collections, TreeSet } from "java-function";
import { holds } from "../../support.js";

const key = fc.nat(40);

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
  "under %s, which never returns 0, each identical element is found, and a loop that deletes sees each once",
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

test("iterators that have waited through any number of changes each continue after their last element", () => {
  const step = fc.tuple(fc.nat(3), fc.constantFrom(0, 1, 60, 127, 128, 129, 300), fc.nat(999));
  const property = fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
    const set = new TreeSet(Array.from({ length: 500 }, (_, n) => 2 * n));
    const views = [set, set, set.descendingSet(), set.subSet(100, 900).descendingSet()];
    const iterators = views.map((view) => view.values());
    const lasts = iterators.map((iterator): number | null => iterator.next().value!);
    for (const [which, changes, start] of steps) {
      for (let n = 0; n < changes; n++) {
        const element = (start + 37 * n) % 1000;
        if (!set.delete(element)) set.add(element);
      }
      const last = lasts[which];
      lasts[which] = iterators[which].next().value ?? null;
      expect(lasts[which]).toBe(last === null ? null : views[which].higher(last));
    }
  });
  holds(property, 60);
});

type Job = { due: number };

describe.each<[string, (a: Job, b: Job) => number]>([
  ["a.due < b.due ? -1 : 1", (a, b) => (a.due < b.due ? -1 : 1)],
  ["a.due > b.due ? 1 : -1", (a, b) => (a.due > b.due ? 1 : -1)],
])("under %s", (_, compare) => {
  test("a loop that adds a later job at each step visits each of six jobs with one due date", () => {
    const set = new TreeSet(compare);
    Collections.addAll(
      set,
      Array.from({ length: 6 }, () => ({ due: 1 })),
    );
    const jobs = [...set];
    const visited = [];
    for (const job of set) {
      if (job.due === 9 || visited.push(jobs.indexOf(job)) > 6) break;
      set.add({ due: 9 });
    }
    expect(visited).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("a loop visits each job that it has not deleted once, however many it adds or deletes at a step", () => {
    const changes = fc.array(fc.array(fc.integer({ min: -2, max: 2 }), { maxLength: 4 }), { minLength: 1 });
    const property = fc.property(changes, fc.boolean(), (changes, isDescending) => {
      const set = new TreeSet(compare);
      Collections.addAll(
        set,
        Array.from({ length: 600 }, (_, n) => ({ due: n % 2 })),
      );
      const view = isDescending ? set.descendingSet() : set;
      const jobs = [...view];
      let next = 0;
      for (const job of view) {
        const place = jobs.indexOf(job);
        if (place < 0) continue;
        while (next < place && !set.has(jobs[next])) next++;
        if (place !== next++) return false;
        for (const offset of changes[place % changes.length]) set.delete(jobs[place + offset] ?? job);
        for (let i = place % 97 === 0 ? 100 : 1; i > 0; i--) set.add({ due: i % 2 });
      }
      return !jobs.slice(next).some((job) => set.has(job));
    });
    holds(property, 20);
  });

  test.each([127, 128, 129, 400])("a loop keeps its place over %d changes at a step", (count) => {
    const set = new TreeSet(compare);
    Collections.addAll(
      set,
      Array.from({ length: 6 }, () => ({ due: 1 })),
    );
    for (const view of [set, set.descendingSet()]) {
      const jobs = [...view].filter(({ due }) => due === 1);
      const visited = [];
      for (const job of view) {
        if (job.due !== 1) continue;
        if (visited.push(jobs.indexOf(job)) > 6) break;
        for (let n = 0; n < count; n++) set.add({ due: n % 2 === 0 ? 0 : 2 });
      }
      expect(visited).toEqual([0, 1, 2, 3, 4, 5]);
    }
  });

  test("a view has as many elements as it gives, and can be polled until it is empty", () => {
    const set = new TreeSet(compare);
    const jobs = Array.from({ length: 600 }, (_, n) => ({ due: n % 3 }));
    Collections.addAll(set, jobs);
    for (const view of [set.headSet(jobs[301]), set.tailSet({ due: 2 })]) {
      expect([...view].length).toBe(view.size);
      while (view.size > 0) expect(view.pollFirst()).not.toBeNull();
    }
  });
});

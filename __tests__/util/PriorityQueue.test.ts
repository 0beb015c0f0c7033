// What the comparison with the JVM cannot see: messages, comparators that throw, and other tools.
import assert from "node:assert";
import fc from "fast-check";
import { Collections, PriorityQueue } from "java-function";
import { atEachCall, byRank, fused, rank } from "../internal/sorted/comparators.js";
import { holds } from "../support.js";

test.each<[() => unknown, string, RegExp]>([
  [
    () => Collections.addAll(new PriorityQueue<number>((a, b) => a - b), [1, NaN]),
    "IllegalArgumentException",
    /gave NaN/,
  ],
  [() => new PriorityQueue().add(undefined), "NullPointerException", /cannot hold null/],
  [
    () => Object.assign(Object.create(PriorityQueue.prototype), new PriorityQueue([1])).poll(),
    "TypeError",
    /lost its order/,
  ],
])("%s throws a %s", (action, name, message) => {
  expect(action).toThrow(expect.objectContaining({ name, message: expect.stringMatching(message) }));
});

test("a comparator that changes its own queue causes an exception, and the queue stays whole", () => {
  let meddles = false;
  const queue: PriorityQueue<number> = new PriorityQueue((a: number, b: number) => {
    if (meddles) {
      meddles = false;
      queue.poll();
    }
    return a - b;
  });
  for (const action of [() => queue.add(9), () => queue.poll()]) {
    queue.clear();
    Collections.addAll(queue, [1, 2, 3]);
    meddles = true;
    expect(action).toThrow(expect.objectContaining({ name: "ConcurrentModificationException" }));
    expect(String(queue)).toBe("[2, 3]");
  }
});

test("a comparator that throws leaves a heap as it was, and so what it gives later", () => {
  const step = fc.tuple(fc.constantFrom("add", "add", "add", "poll", "remove", "removeIf"), fc.nat(40));
  const property = fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
    const order = fused(byRank);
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

test.each<(n: number) => unknown>([(n) => new PriorityQueue([n])])(
  "Jest and Node's assert compare the contents of %s",
  (make) => {
    expect(make(1)).toStrictEqual(make(1));
    expect(make(1)).not.toEqual(make(2));
    assert.deepStrictEqual(make(1), make(1));
    assert.notDeepStrictEqual(make(1), make(2));
  },
);

test("a frozen queue works", () => {
  const queue = Object.freeze(new PriorityQueue([2, 3]));
  expect([queue.add(1), queue.poll(), queue.size]).toEqual([true, 1, 2]);
});

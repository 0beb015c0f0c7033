// Keys that Java's hash would pile up. Time is linear if `equals` is called about once for each key that is found.
import fc from "fast-check";
import { HashSet, Objects, Optional, OptionalInt, Record, recordOf } from "java-function";
import { holds, Point } from "../../support.js";

const COUNT = 1024;
const bitsOf = (n: number) => [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].filter((bit) => n & (1 << bit));

/** What tells the keys apart. Java's hash of each has a few dozen values. */
const varying: [string, (n: number) => unknown][] = [
  ["a set", (n) => new Set(bitsOf(n))],
  ["a map", (n) => new Map(bitsOf(n).map((bit) => [bit, bit]))],
  ["an array", (n) => [n, -31 * n]],
  ["an Optional of a set", (n) => Optional.of(new Set(bitsOf(n)))],
  ["an array of a set and an id", (n) => [new Set(bitsOf(n)), new Point(0, 0)]],
  ["an array of an array and an id", (n) => [[n, -31 * n], new Point(0, 0)]],
];

const beside: [string, () => unknown][] = [
  ["null", () => null],
  ["an empty Optional", () => Optional.empty()],
  ["an OptionalInt", () => OptionalInt.of(1)],
  ["an id", () => new Point(0, 0)],
  ["an iterable with a hashCode", () => Object.assign(new Point(0, 0), { *[Symbol.iterator]() {} })],
];

function callsOfEquals(prototype: { equals(other: unknown): boolean }, keyOf: (n: number) => unknown) {
  const equals = jest.spyOn(prototype, "equals");
  try {
    const set = new HashSet(Array.from({ length: COUNT }, (_, n) => keyOf(n)));
    expect([set.size, set.has(keyOf(COUNT - 1))]).toEqual([COUNT, true]);
    return equals.mock.calls.length;
  } finally {
    equals.mockRestore();
  }
}

describe.each(varying)("records that differ in %s", (_, open) => {
  test.each(beside)("are seldom compared, beside an array and %s", (_, last) => {
    const keyOf = (n: number) => recordOf({ open: open(n), at: [0, 0], last: last() });
    expect(callsOfEquals(Record.prototype, keyOf)).toBeLessThan(5);
  });
});

test("so are Optionals of sets", () => {
  expect(callsOfEquals(Optional.prototype, (n) => Optional.of(new Set(bitsOf(n))))).toBeLessThan(5);
});

/** A list of the user's, which equals an array. */
class Path {
  constructor(readonly steps: unknown[]) {}
  equals(other: unknown) {
    return Objects.equals(this.steps, other instanceof Path ? other.steps : other);
  }
  hashCode() {
    return Objects.hashCode(this.steps);
  }
}

test("wherever a user's list stands for an array, a set has the keys that a scan by equals finds", () => {
  const { key } = fc.letrec((tie) => ({
    key: fc.oneof(
      { maxDepth: 3 },
      fc.nat(1),
      fc.array(tie("key"), { maxLength: 2 }),
      fc.array(tie("key"), { maxLength: 2 }).map((steps) => new Path(steps)),
      tie("key").map((part) => recordOf({ part })),
      tie("key").map((part) => Optional.of(part)),
      tie("key").map((part) => new Set([part])),
      tie("key").map((part) => new Map([[0, part]])),
    ),
  }));
  holds(
    fc.property(fc.array(key, { maxLength: 60, size: "max" }), (keys) => {
      const firsts = keys.filter((key, i) => keys.findIndex((other) => Objects.equals(other, key)) === i);
      const found = [...new HashSet(keys)];
      return found.length === firsts.length && found.every((key, i) => key === firsts[i]);
    }),
  );
});

import { statSync } from "node:fs";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Collectors, Comparator, ConcurrentModificationException, Objects, Stream } from "java-function";
import { holds, Point } from "../../support.js";
import { build, equalPlans, plans, realms } from "./plans.js";

test("the dates that Node makes, which in a jest test are of another realm, sort and are keys", () => {
  const modified = (file: string) => statSync(file).mtime;
  const files = [__filename, __dirname, process.execPath];
  expect(modified(__filename)).not.toBeInstanceOf(Date);
  expect(Stream.from(files).sorted(Comparator.comparing(modified)).toList()).toEqual(
    [...files].sort((a, b) => modified(a).getTime() - modified(b).getTime()),
  );
  expect(
    Stream.of(modified(__filename), new Date(+modified(__filename)))
      .distinct()
      .count(),
  ).toBe(1);
});

test("a set equals its structuredClone", () => {
  const set = new Set([[1], new Map([[1, new Date(2)]])]);
  expect([Objects.equals(set, structuredClone(set)), Objects.equals(structuredClone(set), set)]).toEqual([
    true,
    true,
  ]);
});

test("collections of another realm print as Java's, and serve as a factory's", () => {
  expect(Objects.toString(runInNewContext("[new Set([1, 2]), new Map([[1, [2]]])]"))).toBe(
    "[[1, 2], {1=[2]}]",
  );
  const set = Stream.of([1], [1]).collect(
    Collectors.toCollection((): Set<number[]> => runInNewContext("new Set()")),
  );
  expect([...set]).toEqual([[1]]);
});

test.each(["[1, 2]", "new Set([1, 2])"])("%s of another realm must not grow while it is read", (code) => {
  const source = runInNewContext(code);
  const grow = (n: number) => (source.push ?? source.add).call(source, n + 2);
  expect(() => Stream.from<number>(source).forEach(grow)).toThrow(ConcurrentModificationException);
});

test("an object is not a set, a map or a date for having the tag alone", () => {
  for (const tag of ["Set", "Map", "Date"]) {
    expect(Objects.equals({ [Symbol.toStringTag]: tag }, { [Symbol.toStringTag]: tag })).toBe(false);
  }
});

test("across realms, equality is symmetric and compares by value, and equal values hash alike", () => {
  const realm = fc.constantFrom(...realms);
  holds(
    fc.property(plans, plans, fc.boolean(), realm, realm, (first, other, isTwin, here, there) => {
      const second = isTwin ? first : other;
      const [a, b] = [build(first, here), build(second, there)];
      const expected = equalPlans(first, second);
      expect([Objects.equals(a, b), Objects.equals(b, a)]).toEqual([expected, expected]);
      expect(Stream.of(a, b).distinct().count()).toBe(expected ? 1 : 2);
      if (expected) expect(Objects.hashCode(a)).toBe(Objects.hashCode(b));
    }),
    500,
  );
});

test("two equal sets or maps in opposite orders are compared in linear time", () => {
  const equals = jest.spyOn(Point.prototype, "equals");
  const pairs = () => Array.from({ length: 20_000 }, (_, i) => [new Point(i, 0), i]);
  expect(Objects.equals(new Set(pairs()), new Set(pairs().reverse()))).toBe(true);
  expect(equals).toHaveBeenCalledTimes(20_000);

  // As lists, these entries would all have one hash.
  const entries = () => Array.from({ length: 2000 }, (_, i) => [new Point(0, i), -31 * i] as const);
  expect(Objects.equals(new Map(entries()), new Map(entries().reverse()))).toBe(true);
  expect(equals).toHaveBeenCalledTimes(22_000);
  equals.mockRestore();
});

// The rules for other libraries' values. The package check tries each real library.
import { Temporal } from "@js-temporal/polyfill";
import Decimal from "decimal.js";
import { ClassCastException, Collectors, Comparator, Objects, Stream } from "java-function";

const distinct = (...values: unknown[]) => Stream.from(values).distinct().count();
const sorted = (...values: unknown[]) => Stream.from(values).sorted().toList();
const day = (n: number) => Temporal.PlainDate.from("2026-01-01").add({ days: n });

class Amount {
  constructor(readonly n: number | bigint | string) {}
  valueOf() {
    return this.n;
  }
}

test.each<[string, (n: number) => unknown]>([
  ["a static compare of Temporal's", day],
  ["comparedTo, and not the text of valueOf", (n) => new Decimal(n)],
  ["cmp", (n) => ({ n, cmp: (other: { n: number }) => n - other.n })],
  ["compare", (n) => Buffer.of(n)],
  [
    "a compare that declares two parameters, beside a valueOf",
    (n) => ({ n, valueOf: () => 0, compare: (other: { n: number }, _unit?: number) => n - other.n }),
  ],
  ["a valueOf that gives a number", (n) => new Amount(n)],
  ["a valueOf that gives a bigint", (n) => new Amount(BigInt(n))],
  ["a valueOf that two subclasses inherit", (n) => new (class extends Amount {})(n)],
])("natural order uses %s", (_, make) => {
  const values = [10, 2, 9].map(make);
  expect(sorted(...values).map((value) => values.indexOf(value))).toEqual([1, 2, 0]);
});

test("a valueOf of NaN goes last", () => {
  expect(sorted(new Amount(NaN), new Amount(1)).map(Number)).toEqual([1, NaN]);
});

class Unary extends Comparator<number> {
  compare(a: number) {
    return a;
  }
}

test.each<[string, unknown, unknown]>([
  ["two Temporal classes", day(1), day(2).toPlainDateTime()],
  ["months and days", day(1).toPlainMonthDay(), day(2).toPlainMonthDay()],
  ["two classes with valueOf", new Amount(1), new Number(2)],
  ["an object and a primitive", new Amount(1), 2],
  ["texts from valueOf", new Amount("1"), new Amount("2")],
  ["one with cmp and one without", { cmp: () => 0 }, {}],
  ["comparators", Comparator.naturalOrder(), Comparator.naturalOrder()],
  ["comparators that ignore a parameter", new Unary(), new Unary()],
  ["collators", new Intl.Collator(), new Intl.Collator()],
  ["answers that are no number", { cmp: () => true }, { cmp: () => "1" }],
  ["a decimal and NaN", new Decimal(1), new Decimal(NaN)],
])("there is no order between %s", (_, a, b) => {
  expect(() => sorted(a, b)).toThrow(ClassCastException);
  expect(() => sorted(b, a)).toThrow("Pass a comparator, or compare by a key that has an order");
});

test("different values of a known kind are not compared, bare or inside another key", () => {
  const equals = jest.spyOn(Decimal.prototype, "equals");
  const totals = Array.from({ length: 200 }, (_, n) => new Decimal(n).div(100));
  const records = totals.map((total) => ({
    hashCode: () => Objects.hash(total),
    equals: () => total.equals(0),
  }));
  for (const keys of [totals, totals.map((total) => ["a", [total]]), records]) {
    expect(distinct(...keys)).toBe(200);
  }
  expect(equals).not.toHaveBeenCalled();
  equals.mockRestore();
});

test("an unknown class is not hashed by what it shows", () => {
  class Name {
    constructor(readonly text: string) {}
    equals(other: Name) {
      return other.text.toLowerCase() === this.text.toLowerCase();
    }
    toString = () => this.text;
    toJSON = () => this.text;
    valueOf = () => this.text;
  }
  expect(distinct(new Name("a"), new Name("A"))).toBe(1);
});

test("a subclass keeps its kind's hash whatever it prints", () => {
  class Holiday extends Temporal.PlainDate {
    override toString() {
      return "a holiday";
    }
  }
  expect(distinct(day(0), new Holiday(2026, 1, 1))).toBe(1);
});

test("a subclass with an equals of its own is compared with all of its family", () => {
  class Rounded extends Decimal {
    override equals(other: Decimal.Value) {
      return this.round().cmp(new Decimal(other).round()) === 0;
    }
  }
  expect(distinct(new Rounded(1.1), new Rounded(1.2))).toBe(1);
  expect(distinct(new Decimal(1), new Decimal(2), new Rounded(1.2), [new Rounded(2)], [new Decimal(2)])).toBe(
    3,
  );
  expect(Stream.of(new Decimal(1)).collect(Collectors.toSet()).has(new Rounded(1.2))).toBe(true);
  expect(Objects.equals(new Set([new Rounded(1.2), "a"]), new Set(["a", new Decimal(1)]))).toBe(true);
  expect(Objects.equals(new Set([new Rounded(1.2)]), new Set(["one"]))).toBe(false);
});

test.each([0, 1, -1, 1.7e12, -1.7e12, 2 ** 32, 8.64e15])("the date %d has the hash of that long", (time) => {
  expect(Objects.hashCode(new Date(time))).toBe(Objects.hashCode(BigInt(time)));
});

test("decimal NaNs, which equal nothing, are not compared", () => {
  const equals = jest.spyOn(Decimal.prototype, "equals");
  expect(distinct(...Array.from({ length: 200 }, () => new Decimal(NaN)))).toBe(200);
  expect(equals.mock.calls.length).toBeLessThan(3);
  equals.mockRestore();
});

test("a known kind is one family in every copy of its library", () => {
  jest.isolateModules(() => {
    const pair = [new Decimal("9.99"), new (jest.requireActual("decimal.js").Decimal)("9.99")];
    expect(pair[1]).not.toBeInstanceOf(Decimal);
    expect([distinct(...pair), Objects.hash(pair[0])]).toEqual([1, Objects.hash(pair[1])]);
  });
});

test("two known kinds are never shown to each other's equals", () => {
  const [date, time] = [day(0), day(0).toPlainDateTime()];
  const pairs = [
    [date, time],
    [[date], [time]],
    [new Set([date]), new Set([time])],
    [new Decimal(1), date],
  ];
  expect(pairs.filter(([a, b]) => Objects.equals(a, b))).toEqual([]);
});

import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { ClassCastException, HashSet, IntStream, Objects, Record, recordOf, Stream } from "java-function";
import { build, canonical, plans, realms } from "../internal/values/plans.js";
import { holds } from "../support.js";

const countDistinct = (...values: unknown[]) => Stream.from(values).distinct().count();

class Point extends Record {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }
}

class Bag extends Record {
  constructor(parts: object) {
    super();
    Object.assign(this, { always: 0 }, parts);
  }
}

test.each<[string, (parts: object) => object]>([
  ["a class", (parts) => new Bag(parts)],
  ["recordOf", recordOf],
])("records of %s are equal as their components are, in any order, and then hash alike", (_, make) => {
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom("a", "b", "constructor", "valueOf"), plans), {
    selector: ([name]) => name,
    maxLength: 3,
  });
  const textOf = (all: [string, Parameters<typeof canonical>[0]][]) =>
    all
      .map(([name, plan]) => `${name}: ${canonical(plan)}`)
      .filter((text) => !text.endsWith(": null"))
      .sort()
      .join();
  holds(
    fc.property(fields, fields, (first, second) => {
      const padded: typeof first = [
        ["absent", { kind: "primitive", value: undefined }],
        ...first,
      ].reverse() as typeof first;
      const [a, twin, b] = [first, padded, second].map((all, i) =>
        make(Object.fromEntries(all.map(([name, plan]) => [name, build(plan, realms[i % 2])]))),
      );
      const areAlike = textOf(first) === textOf(second);
      expect([
        Objects.equals(a, twin),
        Objects.equals(twin, a),
        Objects.equals(a, b),
        Objects.equals(b, a),
      ]).toEqual([true, true, areAlike, areAlike]);
      expect(Objects.hashCode(twin)).toBe(Objects.hashCode(a));
      expect(countDistinct(a, twin, b)).toBe(areAlike ? 1 : 2);
    }),
    500,
  );
});

test("a #private field, a symbol and a method written as a field are no components", () => {
  class Cached extends Record {
    #calls = 0;
    [Symbol.toStringTag] = String(Math.random());
    id = 1;
    override toString = () => `${super.toString()} ${++this.#calls}`;
  }
  const [a, b] = [new Cached(), new Cached()];
  expect([String(a), a.equals(b), countDistinct(a, b)]).toEqual(["Cached[id=1] 1", true, 1]);
});

test("a record that hides its state is refused, and so is its subclass; one with none is not", () => {
  class Hidden extends Record {
    #x;
    constructor(x: number) {
      super();
      this.#x = x;
    }
    x() {
      return this.#x;
    }
  }
  class Nothing extends Record {}
  for (const type of [Hidden, class extends Hidden {}]) {
    const [a, b] = [new type(1), new type(2)];
    for (const use of [() => a.equals(b), () => a.hashCode(), () => new HashSet([a])]) {
      expect(use).toThrow("Keep its state in plain readonly fields");
    }
  }
  expect(countDistinct(new Nothing(), new Nothing(), recordOf({}), recordOf({}))).toBe(2);
});

describe("as keys, records are seldom compared", () => {
  class Supered extends Point {
    override equals(other: unknown) {
      return super.equals(other);
    }
    override hashCode() {
      return super.hashCode();
    }
  }
  const probe = { hashCode: () => 0, equals: jest.fn(() => true) };
  const probed = (part: unknown) => recordOf({ probe: recordOf({ probe: { ...probe } }), part });

  test.each<[string, (i: number) => unknown]>([
    ["on a grid", (i) => probed(new Point(i >> 6, i & 63))],
    ["that hold a map of a number to itself", (i) => probed(new Map([[i, i]]))],
    ["that hold an array", (i) => probed([i >> 6, i & 63])],
    ["whose two methods call super", (i) => probed(new Supered(i >> 6, i & 63))],
  ])("%s", (_, make) => {
    probe.equals.mockClear();
    expect(IntStream.range(0, 3000).mapToObj(make).distinct().count()).toBe(3000);
    expect(probe.equals.mock.calls.length).toBeLessThan(10);
  });
});

test("a record that replaces only equals is right as a key, and is shown only its own family", () => {
  class Name extends Record {
    constructor(readonly text: string) {
      super();
    }
    override equals(other: Name) {
      return other.text.toLowerCase() === this.text.toLowerCase();
    }
  }
  class Amount extends Record {
    constructor(readonly value: number) {
      super();
    }
    override equals(other: Amount) {
      return other.value.toFixed() === this.value.toFixed();
    }
  }
  const all = [
    new Name("a"),
    new Amount(1.1),
    new Point(0, 0),
    new (class extends Name {})("A"),
    new Amount(1.2),
  ];
  expect([countDistinct(...all), countDistinct(...all.map((part) => recordOf({ part })))]).toEqual([3, 3]);
});

test("a record that holds a user's own list is found by one that holds an equal array", () => {
  const list = {
    equals: (other: unknown) => Objects.equals([1, 2], other),
    hashCode: () => Objects.hash(1, 2),
  };
  expect(new HashSet<unknown>([recordOf({ items: [1, 2] })]).has(recordOf({ items: list }))).toBe(true);
});

test("only compareTo gives a record an order", () => {
  class Money extends Point {
    override valueOf() {
      return this.x;
    }
  }
  expect(() => Stream.of(new Money(1, 1), new Money(2, 2)).sorted().toList()).toThrow(ClassCastException);
});

describe("recordOf", () => {
  test("gives a frozen, shallow copy, which prints as a Record", () => {
    const parts = { shop: "north", years: [2025] };
    const record = recordOf(parts);
    parts.shop = "south";
    expect([String(record), Object.isFrozen(record), record instanceof Record]).toEqual([
      "Record[shop=north, years=[2025]]",
      true,
      true,
    ]);
    expect(record.years).toBe(parts.years);
    expect([JSON.stringify(record), recordOf({ x: 1, y: 2 }).equals(new Point(1, 2))]).toEqual([
      '{"shop":"north","years":[2025]}',
      false,
    ]);
  });

  test("takes a parsed __proto__ as any other part", () => {
    const [a, twin, b] = [1, 1, 2].map((n) => recordOf(JSON.parse(`{ "__proto__": [${n}] }`)));
    expect([String(a), a.equals(twin), a.equals(b), a.equals(recordOf({})), recordOf({}).equals(a)]).toEqual([
      "Record[__proto__=[1]]",
      true,
      false,
      false,
      false,
    ]);
  });

  test("takes an object of another realm or of no prototype, and is equal to one from another copy of the library", () => {
    const all = [runInNewContext("({ id: [1] })"), Object.assign(Object.create(null), { id: [1] })].map(
      recordOf,
    );
    jest.isolateModules(() => all.push(jest.requireActual("java-function").recordOf({ id: [1] })));
    expect(countDistinct(...all)).toBe(1);
  });

  test.each([[[1]], [new Map()], [new Point(1, 2)], [() => 1], ["text"], [Object.create({ id: 1 })]])(
    "refuses %p",
    (value) => {
      expect(() => recordOf(value)).toThrow("Expected a plain object");
    },
  );

  test.each(["equals", "hashCode", "toString"])("refuses a part named %s", (name) => {
    expect(() => recordOf({ [name]: 1 })).toThrow(`cannot be named "${name}"`);
  });
});

test("a record whose optional fields are all absent is told the way out, which works", () => {
  class Filter extends Record {
    declare readonly name?: string;
    constructor(parts: { name?: string }) {
      super();
      Object.assign(this, parts);
    }
  }
  expect(() => new Filter({}).hashCode()).toThrow(
    "give one a value, as in: readonly name?: string = undefined",
  );
  expect(new Filter({ name: undefined }).equals(new Filter({ name: undefined }))).toBe(true);
});

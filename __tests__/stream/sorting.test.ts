import fc from "fast-check";
import {
  ClassCastException,
  Comparator,
  Double,
  DoubleStream,
  IntStream,
  LongStream,
  NullPointerException,
  Stream,
} from "java-function";
import { holds, thrownBy, unreachable } from "../support.js";

type Row = { rank: number } | null | undefined;

/** Few ranks, so that ties abound, and enough rows for several cuts. */
const rows = fc.array(
  fc.oneof({ arbitrary: fc.record({ rank: fc.nat(5) }), weight: 8 }, fc.constantFrom(null, undefined)),
  { maxLength: 250, size: "max" },
);
const byRank = Comparator.comparing((row: { rank: number }) => row.rank);
const orders = fc.constantFrom(Comparator.nullsFirst(byRank), Comparator.nullsLast(byRank.reversed()));

const steps = fc.array(
  fc.tuple(fc.constantFrom("skip", "limit", "limit", "map", "peek", "filter", "distinct"), fc.nat(40)),
  {
    maxLength: 4,
  },
);

test("a shortened sort gives the very elements that a full one gives", () => {
  holds(
    fc.property(rows, orders, steps, (rows, order, steps) => {
      const finish = (stream: Stream<Row>) =>
        steps.reduce((stream, [step, n]) => {
          if (step === "skip" || step === "limit") return stream[step](n);
          if (step === "filter") return stream.filter((row) => row?.rank !== n % 5);
          return step === "distinct" ? stream.distinct() : stream[step as "peek"]((row) => row);
        }, stream);
      const shortened = () => finish(Stream.from<Row>(rows).sorted(order));
      const expected = finish(Stream.from(Stream.from<Row>(rows).sorted(order).toArray())).toArray();
      const identities = (some: Row[]) => some.map((row) => row && rows.indexOf(row));

      expect(identities(shortened().toArray())).toStrictEqual(identities(expected));
      expect(identities([...shortened()])).toStrictEqual(identities(expected));
      const first = shortened()
        .map((row) => [row])
        .findFirst()
        .orElse([]);
      expect(identities(first)).toStrictEqual(identities(expected.slice(0, 1)));
    }),
    500,
  );
});

type Item = { id: number; group: number; price: number };

const items = fc
  .array(fc.tuple(fc.nat(5), fc.option(fc.nat(20), { freq: 30, nil: undefined })), {
    maxLength: 120,
    size: "max",
  })
  .map((all) => all.map(([group, price], id) => ({ id, group, price }) as Item));

/** Each is made with the counts of the groups, which an earlier stage writes. */
const sloppyOrders: [string, (counts: number[]) => (a: Item, b: Item) => number][] = [
  ["never ties, and says less", () => (a, b) => (a.group > b.group ? 1 : -1)],
  ["never ties, and says greater", () => (a, b) => (a.group < b.group ? -1 : 1)],
  ["never ties on its second key", () => (a, b) => a.group - b.group || (a.price > b.price ? 1 : -1)],
  ["never ties what is missing", () => (a, b) => (!a.price ? -1 : !b.price ? 1 : a.price - b.price)],
  ["gives NaN", () => (a, b) => a.price - b.price],
  ["gives nothing for a tie", () => (a, b) => (a.group - b.group || undefined) as number],
  ["refuses a duplicate", () => (a, b) => (a.id === b.id ? unreachable() : a.group - b.group)],
  ["reads what an earlier stage wrote", (counts) => (a, b) => counts[b.group] - counts[a.group]],
];

test.each(sloppyOrders)("the pages are those of the full sort, by a comparator that %s", (name, orderOf) => {
  holds(
    fc.property(items, fc.integer({ min: 1, max: 12 }), fc.boolean(), (items, size, isBare) => {
      const sorted = () => {
        const counts = Array(6).fill(0);
        const source = Stream.from(Object.freeze(items));
        const isCounted = !isBare || name.startsWith("reads");
        return (isCounted ? source.peek((item) => counts[item.group]++) : source).sorted(orderOf(counts));
      };
      const pages = IntStream.rangeClosed(0, Math.floor(items.length / size)).mapToObj((page) =>
        sorted()
          .skip(page * size)
          .limit(size),
      );
      const full = sorted().toList();
      expect(pages.flatMap((page) => page).toList()).toEqual(full);
      expect(sorted().findFirst().orElse(undefined)).toBe(full[0]);
    }),
    100,
  );
});

test("a shuffle by a random comparator can give any element first", () => {
  let seed = 25;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const drawn = IntStream.range(0, 30)
    .flatMap(() =>
      IntStream.range(0, 1000)
        .boxed()
        .sorted(() => random() - 0.5)
        .limit(3),
    )
    .toArray();
  expect([drawn.some((n) => n < 500), drawn.some((n) => n >= 500)]).toEqual([true, true]);
});

test("the commonest word is found by counts that a peek makes", () => {
  const counts: Record<string, number> = {};
  const words = Stream.of("a", "b", "b", "c", "c", "c").peek(
    (word) => (counts[word] = (counts[word] ?? 0) + 1),
  );
  expect(
    words
      .distinct()
      .sorted((a, b) => counts[b] - counts[a])
      .findFirst()
      .get(),
  ).toBe("c");
});

describe("beyond 100,000 waiting elements", () => {
  const many = () => IntStream.range(0, 250_000).boxed();

  test.each<[string, (a: number, b: number) => number]>([
    ["is sound", (a, b) => (b % 1000) - (a % 1000)],
    ["never ties", (a, b) => (a % 2 > b % 2 ? 1 : -1)],
    ["gives NaN", (a, b) => (a === 7 || b === 7 ? NaN : b - a)],
  ])("a comparator that %s gives the start of the full sort", (_, compare) => {
    expect(many().sorted(compare).limit(300).toList()).toEqual(many().toArray().sort(compare).slice(0, 300));
  });

  test("a comparison's exception comes after the last element", () => {
    let seen = 0;
    const sorted = many()
      .peek(() => seen++)
      .sorted(() => {
        throw seen;
      });
    expect([thrownBy(() => sorted.findFirst()), seen]).toEqual([250_000, 250_000]);

    seen = 0;
    const failing = many()
      .peek(() => seen++)
      .sorted((a, b) => {
        if (a !== b) throw seen;
        return 0;
      });
    expect([thrownBy(() => failing.findFirst()), seen]).toEqual([100_002, 250_000]);
  });
});

test.each<[string, (sorted: Stream<number>) => unknown]>([
  ["limit", (sorted) => sorted.limit(10).count()],
  ["skip and limit", (sorted) => sorted.skip(10).limit(10).count()],
  ["map, peek and limit", (sorted) => sorted.map(String).peek(String).limit(10).count()],
  ["findFirst", (sorted) => sorted.findFirst()],
])("before %s, most elements are compared only once", (_, finish) => {
  let comparisons = 0;
  const shuffled = IntStream.range(0, 10_000).mapToObj((i) => (i * 7919) % 10_007);
  finish(shuffled.sorted((a, b) => (comparisons++, a - b)));
  expect(comparisons).toBeLessThan(13_000);
});

test.each([0, 1, 3])("with a limit of %d, what has no order still throws, wherever it stands", (limit) => {
  for (const place of [0, 1, 50, 199]) {
    const top = (odd: unknown) => () => {
      const all: unknown[] = [...Array(200).keys()];
      all[place] = odd;
      return Stream.from(all).sorted().limit(limit).toList();
    };
    expect(top("text")).toThrow(ClassCastException);
    expect(top(undefined)).toThrow(NullPointerException);
  }
});

test("a comparison's exception comes unchanged, once the earlier stages have seen every element", () => {
  const error = new Error();
  const seen = jest.fn();
  const failing = () => {
    throw error;
  };
  expect(thrownBy(() => IntStream.range(0, 100).boxed().peek(seen).sorted(failing).findFirst())).toBe(error);
  expect(seen).toHaveBeenCalledTimes(100);
});

test("numbers and strings come out in the order of their comparator", () => {
  const agree = <T>(
    values: fc.Arbitrary<T>,
    sortedBy: (values: T[]) => T[],
    compare: (a: T, b: T) => number,
  ) =>
    holds(
      fc.property(
        fc.array(values, { maxLength: 100, size: "max" }),
        (all) => void expect(sortedBy(all)).toEqual([...all].sort(compare)),
      ),
    );
  const natural = Comparator.naturalOrder().toFunction();
  const doubles = fc.oneof(fc.double(), fc.integer(), fc.constantFrom(0, -0, NaN, Infinity));

  agree(fc.integer(), (all) => IntStream.from(all).sorted().toArray(), natural);
  agree(
    fc.double({ noNaN: true, min: 0 }),
    (all) => DoubleStream.from(all).sorted().toArray(),
    Double.compare,
  );
  agree(fc.constantFrom(0, -0, 1), (all) => Stream.from(all).sorted().toArray(), natural);
  agree(doubles, (all) => DoubleStream.from(all).sorted().toArray(), Double.compare);
  agree(doubles, (all) => Stream.from(all).sorted().toArray(), natural);
  agree(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (all) => LongStream.from(all).sorted().toArray(), natural);
  agree(fc.bigInt(), (all) => Stream.from(all).sorted().toArray(), natural);
  agree(fc.string({ unit: "binary" }), (all) => Stream.from(all).sorted().toArray(), natural);
});

test("a primitive stream keeps a lambda's fraction through a sort, and refuses another type", () => {
  expect(
    IntStream.range(0, 50)
      .map((n) => n / 2)
      .sorted()
      .toArray()[1],
  ).toBe(0.5);
  expect(() =>
    LongStream.range(0n, 50n)
      .map(Number as never)
      .sorted()
      .toArray(),
  ).toThrow("Expected a bigint");
  expect(() =>
    IntStream.range(0, 50)
      .map(String as never)
      .sorted()
      .toArray(),
  ).toThrow("Expected a number");
});

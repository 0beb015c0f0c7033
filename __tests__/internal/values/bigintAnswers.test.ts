// In JavaScript, a comparison of longs by subtraction gives a bigint.
import { BinaryOperator, Collections, Collectors, Comparator, Stream } from "java-function";

class Amount {
  constructor(readonly cents: bigint) {}
  compareTo(other: Amount) {
    return (this.cents - other.cents) as unknown as number;
  }
}

const subtract = ((a: Amount, b: Amount) => a.cents - b.cents) as unknown as (a: Amount, b: Amount) => number;
const amounts = () => [3n, 1n, 10n ** 400n, 2n].map((cents) => new Amount(cents));

test.each<[string, Comparator<Amount>]>([
  ["an arrow", Comparator.from(subtract)],
  ["a chain", Comparator.nullsFirst(Comparator.from(subtract).thenComparing(subtract))],
  ["the natural order", Comparator.naturalOrder()],
  ["a key", Comparator.comparing((amount: Amount) => amount)],
])("the answer of %s counts by its sign", (_, order) => {
  const sorted = amounts();
  Collections.sort(sorted, order);
  const least = [
    sorted[0],
    Stream.from(amounts()).sorted(order).toList()[0],
    Stream.from(amounts()).sorted(order).findFirst().get(),
    Stream.from(amounts()).min(order).get(),
    Stream.from(amounts()).collect(Collectors.maxBy(order.reversed())).get(),
    Stream.from(amounts()).reduce(BinaryOperator.minBy(order)).get(),
    Collections.min(amounts(), order),
  ];
  expect(least.map(({ cents }) => cents)).toEqual(least.map(() => 1n));
  expect(order.compare(new Amount(3n), new Amount(1n))).toBe(2n);
});

test("so does that of a compareTo, with no comparator", () => {
  const sorted = amounts();
  Collections.sort(sorted);
  const least = [sorted[0], Stream.from(amounts()).sorted().findFirst().get(), Collections.min(amounts())];
  expect(least.map(({ cents }) => cents)).toEqual([1n, 1n, 1n]);
});

import {
  Collectors,
  Comparator,
  IntConsumer,
  Integer,
  IntStream,
  IntSummaryStatistics,
  LongConsumer,
  LongStream,
  LongSummaryStatistics,
  NullPointerException,
  Stream,
} from "java-function";

const { averagingInt, summarizingInt, summarizingLong, summingInt } = Collectors;

const itself = (n: number) => n;
const ints = (values: number[]) => IntStream.range(0, values.length).map((i) => values[i]);

const sums: ((values: number[]) => number)[] = [
  (values) => ints(values).sum(),
  (values) => ints(values).summaryStatistics().getSum(),
  (values) => ints(values).reduce(0, Integer.sum),
  (values) => ints(values).asDoubleStream().sum(),
  (values) => Number(ints(values).asLongStream().sum()),
  (values) => Stream.from(values).mapToInt(itself).sum(),
  (values) => Stream.from(values).collect(summingInt(itself)),
  (values) => Stream.from(values).collect(summarizingInt(itself)).getSum(),
  (values) => ints(values).average().getAsDouble() * values.length,
  (values) => Stream.from(values).collect(averagingInt(itself)) * values.length,
];

describe.each(sums)("int arithmetic, form %#", (sumOf) => {
  test("cuts each fraction off", () => {
    expect([sumOf([1, 3, 5].map((n) => n / 2)), sumOf([-1.5, -1.5, 0.5, 0.5])]).toEqual([3, -2]);
  });

  test("refuses null, and names NaN or an infinity", () => {
    expect(() => sumOf([10, 20, undefined as never])).toThrow(NullPointerException);
    expect(() => sumOf(["1", "x"].map(Number))).toThrow(
      new TypeError("Expected a finite number as an int, but got NaN"),
    );
    expect(() => sumOf([1 / 0])).toThrow("but got Infinity");
  });
});

test("min and max agree with the statistics", () => {
  const values = [-0.5, 2.5];
  const { min, max } = ints(values).summaryStatistics().toJSON();
  expect([min, max, ints(values).min().getAsInt(), ints(values).max().getAsInt()]).toEqual([0, 2, 0, 2]);
  expect(() => ints([NaN]).max()).toThrow("but got NaN");
});

test("NaN has no place in the order of ints", () => {
  for (const compare of [
    Integer.compare,
    Integer.min,
    Integer.max,
    Comparator.comparingInt(itself).toFunction(),
  ]) {
    expect(() => compare(1, NaN)).toThrow("Expected a number, but got NaN");
  }
});

test("the least and the greatest are values of the data, however large", () => {
  const statistics = Stream.of(3e9, 4e9).collect(summarizingInt(itself));
  statistics.combine(new IntSummaryStatistics());
  expect(statistics.toJSON()).toEqual({ count: 2, sum: 7e9, min: 3e9, average: 3.5e9, max: 4e9 });
  expect(ints([-3e9]).summaryStatistics().getMax()).toBe(-3e9);
  expect(ints([1e18, 1e18]).summaryStatistics().getSum()).toBe(2e18);
  expect(
    Stream.of(2n ** 64n)
      .collect(summarizingLong((n) => n))
      .getMin(),
  ).toBe(2n ** 64n);
});

test("a null long is no double", () => {
  expect(() =>
    LongStream.of(1n)
      .map(() => null as never)
      .asDoubleStream()
      .sum(),
  ).toThrow(NullPointerException);
});

test("LongSummaryStatistics.andThen gives an IntConsumer for an IntConsumer, and otherwise a LongConsumer", () => {
  const statistics = new LongSummaryStatistics();
  expect(statistics.andThen(IntConsumer.from(() => {}))).toBeInstanceOf(IntConsumer);
  expect(statistics.andThen(() => {})).toBeInstanceOf(LongConsumer);
});

import { inspect } from "node:util";
import {
  DoubleStream,
  IntStream,
  LongStream,
  Optional,
  OptionalDouble,
  OptionalInt,
  OptionalLong,
  Supplier,
} from "java-function";

test("null is nothing, and falsy values are values", () => {
  expect(
    Optional.of(1)
      .map(() => null)
      .isEmpty(),
  ).toBe(true);
  expect([0, "", false, NaN].map((value) => Optional.ofNullable(value).orElse("nothing"))).toEqual([
    0,
    "",
    false,
    NaN,
  ]);
  expect(Optional.empty().orElse(null)).toBeNull();
});

test("orElseGet takes an arrow, a Supplier or an object", () => {
  const suppliers = [() => 1, Supplier.from(() => 2), { get: () => 3 }];
  expect(suppliers.map((supplier) => Optional.empty<number>().orElseGet(supplier))).toEqual([1, 2, 3]);
});

test("flatMap and or refuse a result that is no Optional", () => {
  const error = new TypeError("Expected the function to return an Optional, but got 2");
  expect(() => Optional.of(1).flatMap((() => 2) as never)).toThrow(error);
  expect(() => Optional.empty().or((() => 2) as never)).toThrow(error);
});

test("a test framework's deep equality sees the value", () => {
  expect(Optional.of([1])).toEqual(Optional.of([1]));
  expect(Optional.of(1)).not.toEqual(Optional.of(2));
  expect(IntStream.of(1).summaryStatistics()).not.toEqual(IntStream.of(2).summaryStatistics());
});

test.each([
  [Optional.of("a"), "Optional[a]"],
  [Optional.empty(), "Optional.empty"],
  [OptionalInt.of(1), "OptionalInt[1]"],
  [OptionalLong.of(1n), "OptionalLong[1]"],
  [OptionalDouble.of(1), "OptionalDouble[1.0]"],
  [
    IntStream.of(1, 2).summaryStatistics(),
    "IntSummaryStatistics{count=2, sum=3, min=1, average=1.500000, max=2}",
  ],
  [
    LongStream.of(1n).summaryStatistics(),
    "LongSummaryStatistics{count=1, sum=1, min=1, average=1.000000, max=1}",
  ],
  [
    DoubleStream.of(0.5).summaryStatistics(),
    "DoubleSummaryStatistics{count=1, sum=0.500000, min=0.500000, average=0.500000, max=0.500000}",
  ],
])("console.log and String print %s", (value, text) => {
  expect([inspect(value), String(value)]).toEqual([text, text]);
});

test("console.log shows the fields of an object in an Optional, to the depth asked for", () => {
  const nested = Optional.of({ a: { b: { c: 1 } } });
  expect(inspect(nested)).toBe("Optional[{ a: { b: [Object] } }]");
  expect(inspect(nested, { depth: null })).toContain("c: 1");
});

test("JSON has the value of an Optional, or null", () => {
  const values = [
    Optional.of("x"),
    Optional.empty(),
    Optional.of(new Date(0)),
    Optional.of(Optional.of([1])),
  ];
  expect(JSON.stringify(values)).toBe('["x",null,"1970-01-01T00:00:00.000Z",[1]]');
  const numbers = {
    int: OptionalInt.of(1),
    none: OptionalDouble.empty(),
    long: OptionalLong.of(2n),
    huge: OptionalLong.of(2n ** 53n),
  };
  expect(JSON.stringify(numbers)).toBe('{"int":1,"none":null,"long":2,"huge":"9007199254740992"}');
});

test.each([IntStream.of(1, 2), LongStream.of(1n, 2n), DoubleStream.of(1, 2)])(
  "JSON has what the getters of statistics give",
  (stream) => {
    expect(JSON.stringify(stream.summaryStatistics())).toBe(
      '{"count":2,"sum":3,"min":1,"average":1.5,"max":2}',
    );
  },
);

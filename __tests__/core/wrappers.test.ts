import {
  Comparator,
  Function,
  Gatherer,
  Optional,
  OptionalDouble,
  OptionalInt,
  OptionalLong,
  Predicate,
} from "java-function";

test("a wrapper or a copy of a composed function is called", () => {
  const inner = Predicate.from((n: number) => n > 0).and((n) => n < 9);
  for (const { test } of [inner, inner.negate().negate()]) {
    for (const never of [new Proxy(test, { apply: () => false }), Object.assign(() => false, test)]) {
      expect(
        Predicate.from<number>(never)
          .and(() => true)
          .test(1),
      ).toBe(false);
      expect(Predicate.from<number>(never).negate().test(1)).toBe(true);
    }
  }
  const twice = Function.from((n: number) => n + 1)
    .andThen((n) => n + 1)
    .toFunction();
  expect(
    Function.from(new Proxy(twice, { apply: () => 50 }))
      .andThen((n) => n + 1)
      .apply(0),
  ).toBe(51);
});

test("what every caller shares cannot be changed", () => {
  const optionals = [Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty()];
  const others = [Comparator.naturalOrder(), Comparator.reverseOrder(), Gatherer.defaultCombiner()];
  for (const instance of [...optionals, ...others]) expect(Reflect.set(instance, "value", 1)).toBe(false);
});

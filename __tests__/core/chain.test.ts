import fc from "fast-check";
import { BiPredicate, Comparator, Function, Predicate } from "java-function";
import { holds } from "../support.js";

test("a deep chain can be a step of another kind of chain", () => {
  let isEven = Function.from((n: number) => n % 2 === 0);
  let unary = Predicate.from((...args: unknown[]) => args.length === 1);
  for (let i = 0; i < 1000; i++) {
    isEven = isEven.andThen((answer) => answer);
    unary = unary.and((...args: unknown[]) => args.length === 1);
  }
  expect(
    Predicate.from(isEven.toFunction())
      .and((n) => n === 4)
      .test(4),
  ).toBe(true);
  expect(
    BiPredicate.from(unary.toFunction())
      .and((_, second) => second === 2)
      .test(1, 2),
  ).toBe(true);
});

test("extending a chain leaves it as it was", () => {
  const base = Function.from((s: string) => `${s}a`).andThen((s) => `${s}b`);
  const branches = [base.andThen((s) => `${s}c`), base.andThen((s) => `${s}d`), base];
  expect(branches.map((branch) => branch.apply(""))).toEqual(["abc", "abd", "ab"]);
});

test("any mix of and and or, at any depth, makes the calls that && and || would", () => {
  const link = fc.record({ isAnd: fc.boolean(), onLeft: fc.boolean(), answer: fc.boolean() });
  holds(
    fc.property(fc.array(link, { maxLength: 400, size: "max" }), (links) => {
      const log: number[] = [];
      let model = () => true;
      let chain = Predicate.from<null>(model);
      links.forEach(({ isAnd, onLeft, answer }, i) => {
        const step = () => (log.push(i), answer);
        const [first, second] = onLeft ? [step, model] : [model, step];
        model = isAnd ? () => first() && second() : () => first() || second();
        const method = isAnd ? "and" : "or";
        chain = onLeft ? Predicate.from<null>(step)[method](chain) : chain[method](step);
      });
      expect([chain.test(null), log.splice(0)]).toEqual([model(), log]);
    }),
  );
});

test("reversed and negate can be applied any number of times", () => {
  let order = Comparator.naturalOrder<number>();
  let nullSafe = Comparator.nullsFirst(order);
  let isSmall = Predicate.from((n: number) => n < 2);
  let isLess = BiPredicate.from((a: number, b: number) => a < b);
  for (let i = 0; i <= 20_000; i++) {
    [order, nullSafe, isSmall, isLess] = [
      order.reversed(),
      nullSafe.reversed(),
      isSmall.negate(),
      isLess.negate(),
    ];
  }
  expect([order.compare(1, 2), nullSafe.compare(1, 2), isSmall.test(1), isLess.test(1, 2)]).toEqual([
    1,
    1,
    false,
    false,
  ]);
  expect([order.reversed().compare(1, 2), isSmall.negate().test(1)]).toEqual([-1, true]);
});

import fc from "fast-check";
import * as library from "java-function";
import { BiFunction, BiPredicate, Comparator, Function, Predicate } from "java-function";
import { holds } from "../support.js";

const LENGTH = 100_000;

type Lambda = (...args: unknown[]) => unknown;
type Instance = Record<string, (other: unknown) => Instance> & { toFunction(): Lambda };

const primitives = ["", "Int", "Long", "Double"];
const predicates = [...primitives, "Bi"].map((prefix) => `${prefix}Predicate`);
const functions = ["Function", ...primitives.map((prefix) => `${prefix}UnaryOperator`)];

/** For each way to chain: what a step returns to go on, and what it returns to stop, if it can. */
const chains: { name: string; method: string; onward?: unknown; stop?: unknown }[] = [
  ...predicates.map((name) => ({ name, method: "and", onward: true, stop: false })),
  ...predicates.map((name) => ({ name, method: "or", onward: false, stop: true })),
  { name: "Comparator", method: "thenComparing", onward: 0, stop: -7 },
  ...[...primitives, "Bi"].map((prefix) => ({ name: `${prefix}Consumer`, method: "andThen" })),
  ...functions.flatMap((name) => ["andThen", "compose"].map((method) => ({ name, method }))),
];

describe.each(chains)("100,000 of $name by $method", ({ name, method, onward, stop }) => {
  test.each(["left", "right"])("folded from the %s run in order", (side) => {
    const type = Reflect.get(library, name) as { from(lambda: Lambda): Instance };
    const isPipe = functions.includes(name);
    const second = /^(Bi|Comparator)/.test(name) ? "b" : undefined;
    const last = stop === undefined ? LENGTH : LENGTH - 10;
    let calls = 0;
    let strays = 0;
    const steps = Array.from({ length: LENGTH }, (_, i) =>
      type.from((a, b) => {
        if (i !== calls++ || a !== (isPipe ? i : 0) || b !== second) strays++;
        return isPipe ? i + 1 : calls === last ? stop : onward;
      }),
    );
    if (method === "compose") steps.reverse();
    const chain =
      side === "left" ? steps.reduce((a, b) => a[method](b)) : steps.reduceRight((a, b) => b[method](a));

    expect(chain.toFunction()(0, "b")).toBe(isPipe ? LENGTH : stop);
    expect({ calls, strays }).toEqual({ calls: last, strays: 0 });
  });
});

test("a BiFunction takes 100,000 andThen", () => {
  let chain = BiFunction.from((a: number, b: number) => a * b);
  for (let i = 0; i < LENGTH; i++) chain = chain.andThen((n) => n + 1);
  expect(chain.apply(2, 3)).toBe(LENGTH + 6);
});

test("a null-safe comparator takes 100,000 keys", () => {
  let chain = Comparator.nullsFirst<number>(null);
  for (let i = 1; i <= LENGTH; i++) chain = chain.thenComparing((n) => (i === LENGTH ? n! : 0));
  expect([chain.compare(2, 1), chain.compare(null, 1)]).toEqual([1, -1]);
});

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

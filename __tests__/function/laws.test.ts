import fc from "fast-check";
import {
  BiPredicate,
  Comparator,
  Consumer,
  Function,
  IntUnaryOperator,
  Objects,
  Predicate,
} from "java-function";
import { holds, unreachable } from "../support.js";

const int = fc.integer({ min: -20, max: 20 });
const fn = fc.func(int);
const predicate = fc.func(fc.boolean()).map((test) => Predicate.from<number>(test));
const comparator = fc.func(fc.nat(2)).map((key) => Comparator.comparing<number, number>(key));

test("andThen is associative, and compose is its mirror", () => {
  holds(
    fc.property(fn, fn, fn, int, (f, g, h, x) => {
      const expected = h(g(f(x)));
      expect(Function.from(f).andThen(g).andThen(h).apply(x)).toBe(expected);
      expect(Function.from(f).andThen(Function.from(g).andThen(h)).apply(x)).toBe(expected);
      expect(IntUnaryOperator.from(h).compose(g).compose(f).applyAsInt(x)).toBe(expected);
    }),
  );
});

test("identity is neutral on both sides", () => {
  holds(
    fc.property(fn, int, (f, x) => {
      expect(Function.identity<number>().andThen(f).apply(x)).toBe(f(x));
      expect(Function.from(f).andThen(Function.identity()).apply(x)).toBe(f(x));
    }),
  );
});

test("predicates obey De Morgan's laws, distribution and double negation", () => {
  holds(
    fc.property(predicate, predicate, predicate, int, (p, q, r, x) => {
      expect(p.and(q).negate().test(x)).toBe(p.negate().or(q.negate()).test(x));
      expect(p.or(q).negate().test(x)).toBe(Predicate.not(p).and(Predicate.not(q)).test(x));
      expect(p.and(q.or(r)).test(x)).toBe(p.and(q).or(p.and(r)).test(x));
      expect(p.negate().negate().test(x)).toBe(p.test(x));
    }),
  );
});

test("and and or short-circuit", () => {
  expect(
    Predicate.from(() => false)
      .and(unreachable)
      .test(1),
  ).toBe(false);
  expect(
    Predicate.from(() => true)
      .or(unreachable)
      .test(1),
  ).toBe(true);
  expect(
    BiPredicate.from(() => false)
      .and(unreachable)
      .test(1, 2),
  ).toBe(false);
  expect(
    BiPredicate.from(() => true)
      .or(unreachable)
      .test(1, 2),
  ).toBe(true);
});

test("consumers run in the order in which they are chained", () => {
  holds(
    fc.property(fc.array(int, { minLength: 1 }), (labels) => {
      const log: number[] = [];
      labels
        .map((label) => Consumer.from(() => log.push(label)))
        .reduce((a, b) => a.andThen(b))
        .accept(null);
      expect(log).toEqual(labels);
    }),
  );
});

test("thenComparing is associative, and reversed distributes over it", () => {
  holds(
    fc.property(comparator, comparator, comparator, int, int, (c, d, e, x, y) => {
      expect(c.thenComparing(d).thenComparing(e).compare(x, y)).toBe(
        c.thenComparing(d.thenComparing(e)).compare(x, y),
      );
      expect(c.thenComparing(d).reversed().compare(x, y)).toBe(
        c.reversed().thenComparing(d.reversed()).compare(x, y),
      );
      expect(c.thenComparing(d).compare(x, y) + c.thenComparing(d).compare(y, x)).toBe(0);
    }),
  );
});

test("a copy of any collection is equal to it and hashes alike", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.double(), fc.string(), fc.bigInt(), fc.boolean(), fc.constant(null), fc.date()),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(tie("value"), { maxLength: 3 }).map((items) => new Set(items)),
      fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 }).map((entries) => new Map(entries)),
    ),
  }));
  holds(
    fc.property(fc.clone(value, 2), ([a, b]) => {
      expect(Objects.equals(a, b)).toBe(true);
      expect(Objects.hashCode(a)).toBe(Objects.hashCode(b));
      expect(Objects.equals([a], [b, b])).toBe(false);
    }),
  );
});

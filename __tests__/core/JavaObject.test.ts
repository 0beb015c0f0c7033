// The equality of adapters. Vue's real proxy is in package/support/consumer/real-guests.mjs.
import { inspect } from "node:util";
import fc from "fast-check";
import {
  Collections,
  Consumer,
  Function,
  Functional,
  HashSet,
  Objects,
  Predicate,
  UnaryOperator,
} from "java-function";
import { holds } from "../support.js";

abstract class Plain extends Predicate<number> {}
abstract class Counting extends Predicate<number> {
  calls = 0;
}
abstract class Tagged extends Predicate<number> {
  [Symbol.toStringTag] = "Tagged";
}
abstract class AllEqual extends Predicate<number> {
  equals(other: unknown) {
    return other instanceof AllEqual;
  }
}
abstract class Check extends Functional("test") {
  abstract test(n: number): boolean;
}

const isOdd = (n: number) => n % 2 === 1;
const TARGETS = [
  isOdd,
  (n: number) => isOdd(n),
  { test: isOdd },
  { test: isOdd },
  UnaryOperator.from(isOdd as never).toFunction(),
];
const TYPES = [Predicate, Plain, Check, Counting, Tagged, AllEqual];

/** As Vue's does, it wraps each object that is read through it, and no function. */
const deepProxy = <T extends object>(target: T): T =>
  new Proxy(target, {
    get(...args) {
      const value = Reflect.get(...args);
      return typeof value === "object" && value !== null ? deepProxy(value) : value;
    },
  });

const plan = fc.record({
  type: fc.constantFrom(...TYPES),
  target: fc.nat(TARGETS.length - 1),
  factory: fc.constantFrom("from", "of"),
  isProxied: fc.boolean(),
});
type Plan = typeof plan extends fc.Arbitrary<infer P> ? P : never;

function build({ type, target, factory, isProxied }: Plan): Predicate<number> {
  const adapter = Reflect.apply(Reflect.get(type, factory), type, [TARGETS[target]]);
  return isProxied ? deepProxy(adapter) : adapter;
}

const shouldBeEqual = (a: Plan, b: Plan) =>
  a.type === b.type &&
  (a.type === AllEqual || (a.target === b.target && a.type !== Counting && a.type !== Tagged));

test("adapters are equal if they have one class, one target and no state, and the laws of equals hold", () => {
  const property = fc.property(fc.array(plan, { minLength: 12, maxLength: 12 }), (plans) => {
    const adapters = plans.map(build);
    for (const [i, a] of adapters.entries()) {
      for (const [j, b] of adapters.entries()) {
        // `shouldBeEqual` is symmetric and transitive.
        const isEqual = i === j || shouldBeEqual(plans[i], plans[j]);
        if (Objects.equals(a, b) !== isEqual || (isEqual && Objects.hashCode(a) !== Objects.hashCode(b))) {
          return false;
        }
      }
    }
    const distinct = plans.filter((a, i) => !plans.slice(0, i).some((b) => shouldBeEqual(a, b)));
    return new HashSet(adapters).size === distinct.length;
  });
  holds(property);
});

test("a listener is removed by another adapter of it, though === and indexOf tell the two apart", () => {
  const listener = () => {};
  const listeners = [Consumer.from(listener), Consumer.from(() => {})];
  expect([
    listeners.indexOf(Consumer.from(listener)),
    Collections.indexOf(listeners, Consumer.from(listener)),
  ]).toEqual([-1, 0]);
  expect([Collections.removeAll(listeners, [Consumer.from(listener)]), listeners.length]).toEqual([true, 1]);
});

test("an adapter equals neither its target, nor a composed instance, nor an object that inherits from it", () => {
  const odd = Predicate.from(isOdd);
  const others = [
    isOdd,
    null,
    undefined,
    1,
    "isOdd",
    Object.create(null),
    odd.negate().negate(),
    Object.create(odd),
  ];
  expect(others.filter((other) => Objects.equals(odd, other))).toEqual([]);
  expect([
    Objects.equals(odd.negate(), odd.negate()),
    Objects.equals(Object.create(odd), Object.create(odd)),
  ]).toEqual([false, false]);
});

test("an instance of another interface is a target like any other object", () => {
  const double = Function.from((n: number) => 2 * n);
  const composed = double.andThen(double);
  expect([
    Objects.equals(UnaryOperator.from(composed), UnaryOperator.from(composed)),
    Objects.equals(UnaryOperator.from(double), UnaryOperator.from(composed)),
    Objects.equals(UnaryOperator.from(double), double),
  ]).toEqual([true, false, false]);
});

test("a spy on the method changes nothing, and a new field ends the equality but keeps the hash", () => {
  const [spied, fresh] = [Predicate.from(isOdd), Predicate.from(isOdd)];
  const set = new HashSet([spied]);
  jest.spyOn(spied, "test");
  expect(set.has(fresh)).toBe(true);
  Object.assign(spied, { label: "odd" });
  expect([set.has(fresh), Objects.equals(fresh, spied), Objects.hashCode(spied)]).toEqual([
    false,
    false,
    Objects.hashCode(fresh),
  ]);
});

test("adapters with state do not share a hash, and stay unequal if they lose their state", () => {
  const adapters = Array.from({ length: 100 }, () => Counting.from(isOdd));
  expect(new Set(adapters.map((adapter) => Objects.hashCode(adapter))).size).toBe(100);
  for (const adapter of adapters) Reflect.deleteProperty(adapter, "calls");
  expect(Objects.equals(adapters[0], adapters[1])).toBe(false);
});

test("logging and JSON do not show the target", () => {
  for (const target of [isOdd, { test: isOdd, secret: 1 }]) {
    const adapter = Predicate.from(target);
    expect([inspect(adapter), JSON.stringify(adapter)]).toEqual(["Predicate {}", "{}"]);
  }
});

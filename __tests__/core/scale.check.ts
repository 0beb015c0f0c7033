import * as library from "java-function";
import { BiFunction, Comparator } from "java-function";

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

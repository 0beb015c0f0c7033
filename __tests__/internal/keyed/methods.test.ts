// The methods that newer runtimes have. The package check tries the native ones.
import "core-js/actual/map/get-or-insert";
import "core-js/actual/map/get-or-insert-computed";
import "core-js/actual/set";
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { Collector, Collectors, Stream, UnsupportedOperationException } from "java-function";
import { holds } from "../../support.js";
import { build, canonical, plans, realms } from "../values/plans.js";

const { groupingBy, toMap, toSet, toUnmodifiableMap, toUnmodifiableSet } = Collectors;

const call = (target: object, method: string, ...args: unknown[]): Set<unknown> =>
  Reflect.apply(Reflect.get(target, method), target, args);
const setOf = (...keys: unknown[]) => Stream.from(keys).collect(toSet());

test.each([[[]], [[1]], [[[0]]]])("what was collected from %j compares with equals", (input: unknown[]) => {
  const set = Stream.from(input).collect(toSet()).add([1]).add([1]);
  const map = Stream.from(input)
    .collect(
      toMap(
        (key) => key,
        () => 0,
      ),
    )
    .set([1], 1)
    .set([1], 2);
  const groups = Stream.from(input)
    .collect(groupingBy((key) => key))
    .set([1], [])
    .set([1], []);
  expect([set.size, map.size, groups.size, map.get([1])]).toEqual([...Array(3).fill(input.length + 1), 2]);
});

test("null and undefined are one key", () => {
  expect([
    setOf(null).has(undefined),
    setOf(undefined).add(null).size,
    setOf(null).delete(undefined),
  ]).toEqual([true, 1, true]);
});

test("a collected set or map prints and compares as a plain one", () => {
  const map = Stream.of([1], [1]).collect(groupingBy((key) => key, Collectors.counting()));
  for (const [collected, plain] of [
    [setOf([1], 2), new Set([[1], 2])],
    [map, new Map([[[1], 2]])],
  ]) {
    expect(inspect(collected)).toBe(inspect(plain));
    expect(collected).toEqual(plain);
    expect(plain).toStrictEqual(collected);
    deepStrictEqual(plain, collected); // the other order fails on Node 20: a listed limit
  }
});

test("getOrInsert finds an equal key, and an unmodifiable map refuses it", () => {
  const map = Stream.of(1).collect(
    toMap(
      (n) => [n],
      (n) => n,
    ),
  );
  const results = [call(map, "getOrInsert", [1], 8), call(map, "getOrInsertComputed", [2], () => 9)];
  expect([results, map.size, map.get([2])]).toEqual([[1, 9], 2, 9]);

  const frozen = Stream.of(1).collect(
    toUnmodifiableMap(
      (n) => n,
      (n) => n,
    ),
  );
  expect(() => call(frozen, "getOrInsert", 2, 2)).toThrow(UnsupportedOperationException);
  expect(() => call(frozen, "getOrInsertComputed", 2, () => 2)).toThrow(UnsupportedOperationException);
});

test("the union of an unmodifiable set is a new one, which can be changed and compares with equals", () => {
  const union = call(Stream.of([1]).collect(toUnmodifiableSet()), "union", new Set([[2]]));
  expect([...union.add([1]).add([3])]).toEqual([[1], [2], [3]]);
});

test("the other operand may be anything like a set, but no array", () => {
  const evens = { size: Infinity, has: (n: number) => n % 2 === 0, keys: () => undefined };
  expect([...call(setOf(1, 2), "intersection", evens)]).toEqual([2]);
  expect([call(setOf(2), "isSubsetOf", evens), call(setOf(2), "isSupersetOf", evens)]).toEqual([true, false]);
  expect([...call(setOf([1], [2]), "difference", new Map([[[1], 0]]))]).toEqual([[2]]);
  expect(() => call(setOf(1), "union", [2])).toThrow("Expected a set, or an object with size, has and keys");
});

test("a collected set agrees with a plain set of canonical texts under every method", () => {
  const value = fc.tuple(plans, fc.constantFrom(...realms));
  const values = fc.uniqueArray(value, { maxLength: 6, selector: ([plan]) => canonical(plan) });
  const algebra = [
    "union",
    "intersection",
    "difference",
    "symmetricDifference",
    "isSubsetOf",
    "isSupersetOf",
    "isDisjointFrom",
  ];
  const step = fc.record({
    method: fc.constantFrom("add", "add", "has", "delete", "clear", ...algebra),
    value,
    values,
    isPlain: fc.boolean(),
  });
  holds(
    fc.property(values, fc.array(step), (first, steps) => {
      const texts = new Map<unknown, string>();
      const make = ([plan, realm]: (typeof first)[number]) => {
        const made = build(plan, realm);
        texts.set(made, canonical(plan));
        return made;
      };
      const read = (result: unknown) =>
        result instanceof Set ? [...result].map((key) => texts.get(key)) : result;
      const modelOf = (all: typeof first) => new Set(all.map(([plan]) => canonical(plan)));

      const set = setOf(...first.map(make));
      const model = modelOf(first);
      for (const { method, value, values, isPlain } of steps) {
        const other = isPlain ? new Set(values.map(make)) : setOf(...values.map(make));
        const [actual, expected] = algebra.includes(method)
          ? [call(set, method, other), call(model, method, modelOf(values))]
          : [call(set, method, make(value)), call(model, method, canonical(value[0]))];
        expect([read(actual), read(set)]).toEqual([
          expected instanceof Set ? [...expected] : expected,
          [...model],
        ]);
      }
    }),
  );
});

test("getOrInsertComputed stores its value whatever the callback does to the key, and nothing if that throws", () => {
  const map = Stream.empty<number[]>().collect(toMap((key) => key, String));
  const meddling = (key: number[]) => (map.set([5], "gone"), map.delete(key), "kept");
  expect([call(map, "getOrInsertComputed", [5], meddling), map.get([5]), map.size]).toEqual([
    "kept",
    "kept",
    1,
  ]);

  expect(() => call(map, "getOrInsertComputed", [6], () => JSON.parse("?"))).toThrow(SyntaxError);
  const six = [6];
  map.set(six, "");
  expect([...map.keys()][1]).toBe(six);
});

describe.each([
  ["the library's", () => Stream.of(1).collect(toMap((n): unknown => n, String))],
  [
    "a factory's",
    () =>
      Stream.of(1).collect(
        toMap(
          (n): unknown => n,
          String,
          (a) => a,
          () => new Map(),
        ),
      ),
  ],
])("%s map of primitives", (_, make) => {
  test("has only the hidden methods that can put a key in", () => {
    expect(Reflect.ownKeys(make())).toEqual(["set", "getOrInsert", "getOrInsertComputed"]);
  });

  test.each([
    ["set", "a"],
    ["getOrInsert", "a"],
    ["getOrInsertComputed", () => "a"],
  ])("compares with equals once %s gives it a key with structural equality, or null", (method, value) => {
    for (const [key, equal] of [
      [[2], [2]],
      [null, undefined],
    ]) {
      const map = make();
      call(map, method, key, value);
      expect([map.get(equal), map.has(equal), map.delete(equal), map.size]).toEqual(["a", true, true, 1]);
    }
  });
});

test.each(["union", "intersection", "difference", "symmetricDifference"])(
  "the %s of a set of primitives compares with equals",
  (method) => {
    const result = call(setOf(1, 2), method, new Set([2]));
    const { size } = result;
    expect([result.add([3]).add([3]).size, result.has([3])]).toEqual([size + 1, true]);
  },
);

test("a factory's map that has keys already, or makes its own, compares with equals at once", () => {
  class Wrapping extends Map<unknown, unknown> {
    override set(key: unknown, value: unknown) {
      return super.set([key], value);
    }
  }
  for (const map of [new Map<unknown, unknown>([[["a"], "a"]]), new Wrapping()]) {
    Stream.of("a").collect(
      toMap(
        (key): unknown => key,
        (key): unknown => key,
        (a) => a,
        () => map,
      ),
    );
    expect(map.get(["a"])).toBe("a");
  }
});

test("a set that was frozen while its keys were primitives compares by reference", () => {
  expect(Object.freeze(setOf(1)).add([2]).add([2]).size).toBe(3);
});

const { collectingAndThen, filtering, flatMapping, partitioningBy, teeing, toCollection } = Collectors;

describe.each<[string, (sets: Collector<unknown, unknown, Set<unknown>>) => Set<unknown>]>([
  ["collect", (sets) => Stream.empty().collect(sets)],
  [
    "a finisher that freezes it",
    (sets) => Stream.empty().collect(collectingAndThen(sets, (set) => Object.freeze(set))),
  ],
  [
    "partitioningBy",
    (sets) =>
      Stream.of(1)
        .collect(partitioningBy(() => true, sets))
        .get(false)!,
  ],
  [
    "filtering",
    (sets) =>
      Stream.of(1)
        .collect(
          groupingBy(
            (n) => n,
            filtering(() => false, sets),
          ),
        )
        .get(1)!,
  ],
  [
    "flatMapping",
    (sets) =>
      Stream.of(1)
        .collect(
          groupingBy(
            (n) => n,
            flatMapping(() => [], sets),
          ),
        )
        .get(1)!,
  ],
  ["teeing", (sets) => Stream.empty().collect(teeing(sets, sets, (first) => first))],
])("an empty set from %s", (_, emptyOf) => {
  test.each([toSet(), toCollection(() => new Set())])(
    "compares with equals though its has was bound before",
    (sets) => {
      const set = emptyOf(sets);
      const has = set.has.bind(set);
      expect([set.add([1]).size, has([1])]).toEqual([1, true]);
    },
  );
});

test("an empty map that is frozen compares with equals", () => {
  const map = Object.freeze(Stream.empty<Date>().collect(toMap((key) => key, String)));
  expect(map.set(new Date(1), "a").set(new Date(1), "b").get(new Date(1))).toBe("b");
  expect(map.size).toBe(1);
});

test("a deep freeze ends, and leaves equal keys to be found", () => {
  function deepFreeze<T>(value: T): T {
    if (Object(value) !== value) return value;
    for (const key of Reflect.ownKeys(value as object)) deepFreeze(Reflect.get(value as object, key));
    return Object.freeze(value);
  }
  const { map, fixed, set } = deepFreeze({
    map: Stream.of(1).collect(toMap((n) => [n], String)),
    fixed: Stream.of(1).collect(toUnmodifiableMap((n) => [n], String)),
    set: setOf([1]),
    primitives: Stream.of(1).collect(groupingBy((n) => n)),
  });
  expect([map.get([1]), fixed.get([1]), set.add([2]).has([2])]).toEqual(["1", "1", true]);
});

test.each([[[]], [[[0]]]])(
  "beside %j, a difference reads the keys of a smaller operand",
  (more: unknown[]) => {
    const caseless = { size: 1, has: (key: unknown) => /^a$/i.test(String(key)), keys: () => ["a"].values() };
    const set = setOf("A", "b", ...more);
    expect([...call(set, "difference", caseless)]).toEqual(["A", "b", ...more]);
    expect([...call(set, "symmetricDifference", caseless)]).toEqual(["A", "b", ...more, "a"]);
  },
);

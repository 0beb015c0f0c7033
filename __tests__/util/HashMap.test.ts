// HashMap and HashSet. keyed/ has the model tests, and jvm/ the cases under Maps and the collectors.
import { inspect } from "node:util";
import { Collectors, HashMap, HashSet, Integer, Maps, recordOf, Stream } from "java-function";

const call = (target: object, method: string, ...args: unknown[]): Set<unknown> =>
  Reflect.apply(Reflect.get(target, method), target, args);

test("of equal keys the first stays, with the last value", () => {
  const first = [1];
  const map = new HashMap([
    [first, "a"],
    [[2], "b"],
    [[1], "c"],
  ]);
  expect([...map]).toEqual([
    [[1], "c"],
    [[2], "b"],
  ]);
  expect([...map.keys(), ...new HashSet([first, [1]])].filter((key) => key === first)).toHaveLength(2);
});

test.each([
  new HashMap<unknown, number>([
    [[1], 1],
    [null, 1],
  ]),
  new HashSet<unknown>([[1], null]),
])("%p finds, deletes and clears by equals", (keys) => {
  expect([keys.has([1]), keys.has(undefined), keys.delete([1]), keys.delete([1]), keys.size]).toEqual([
    true,
    true,
    true,
    false,
    1,
  ]);
  keys.clear();
  expect([keys.has(null), keys.size]).toEqual([false, 0]);
});

test("they are real subclasses, with no method on an instance", () => {
  class Counter<K> extends HashMap<K, number> {
    asked: K[] = [];
    override get(key: K) {
      this.asked.push(key);
      return super.get(key) ?? 0;
    }
  }
  const counter = new Counter<number[]>([[[1], 5]]);
  Maps.merge(counter, [1], 1, Integer.sum);
  Maps.merge(counter, [2], 1, Integer.sum);
  expect([[...counter.values()], counter.asked]).toEqual([
    [6, 1],
    [[1], [2]],
  ]);
  expect([counter instanceof HashMap, counter instanceof Map, new Map() instanceof HashMap]).toEqual([
    true,
    true,
    false,
  ]);
  expect([Object.getOwnPropertyNames(counter), Reflect.ownKeys(new HashSet([1]))]).toEqual([["asked"], []]);
});

test("to a test and to a log, one is the plain collection with its entries", () => {
  const pairs = [
    [new HashSet([[1], [2]]), Stream.of([1], [2]).collect(Collectors.toSet())],
    [new HashSet([recordOf({ id: 1 })]), new Set([recordOf({ id: 1 })])],
    [new HashMap([[[1], 1]]), new Map([[[1], 1]])],
  ];
  for (const [ours, plain] of pairs) {
    expect(ours).toStrictEqual(plain);
    expect(plain).toStrictEqual(ours);
    expect(inspect(ours)).toBe(inspect(plain));
  }
  expect(new HashSet([[1]])).not.toEqual(new Set([[2]]));
});

test("one that was frozen while empty compares with equals", () => {
  expect(Object.freeze(new HashSet()).add([1]).add([1]).size).toBe(1);
});

test("the methods of newer runtimes compare with equals, on every runtime", () => {
  const set = new HashSet([[1], [2]]);
  expect([...call(set, "difference", new HashSet([[1]]))]).toEqual([[2]]);
  expect([
    call(set, "isSupersetOf", new Set([[1]])),
    call(set, "union", new Set([[1]])).add([2]).size,
  ]).toEqual([true, 2]);

  const map = new HashMap([[[1], "a"]]);
  const results = [
    call(map, "getOrInsert", [1], "b"),
    call(map, "getOrInsert", [2], "b"),
    call(map, "getOrInsertComputed", [2], String),
    call(map, "getOrInsertComputed", [3], String),
  ];
  expect([results, map.size]).toEqual([["a", "b", "b", "3"], 3]);
  expect(() => call(map, "getOrInsertComputed", [1], "c")).toThrow(TypeError);
});

test("a hash collection has Java's text, also where two hold each other", () => {
  expect([`${new HashMap([[1, [2]]])}`, "" + new HashSet([1, null])]).toEqual(["{1=[2]}", "[1, null]"]);
  const [a, b] = [new HashMap<string, unknown>(), new HashMap<string, unknown>()];
  a.set("b", b.set("a", a)).set("a", a);
  expect(String(a)).toBe("{b={a={...}}, a=(this Map)}");
});

test("a constructor refuses an entry that is no pair", () => {
  expect(() => new HashMap(["ab"] as never)).toThrow('Expected a [key, value] pair, but got "ab"');
});

test("groupBy compares with equals, and is there only where Map has it", () => {
  expect("groupBy" in HashMap).toBe("groupBy" in Map);
  const native = Object.getOwnPropertyDescriptor(Map, "groupBy");
  Object.defineProperty(Map, "groupBy", { value: () => new Map(), configurable: true });
  jest.isolateModules(() => {
    const { HashMap } = jest.requireActual("java-function");
    const groups = HashMap.groupBy([1, 1, 1], (n: number, i: number) => [n, i >> 1]);
    expect([groups instanceof HashMap, String(groups)]).toEqual([true, "{[1, 0]=[1, 1], [1, 1]=[1]}"]);
    expect(() => HashMap.groupBy([], 1)).toThrow("Expected a function that gives the key");
  });
  if (native) Object.defineProperty(Map, "groupBy", native);
  else Reflect.deleteProperty(Map, "groupBy");
});

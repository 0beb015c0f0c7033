// What Java defines for `Maps` is in jvm/cases.txt. These are the rest.
import { Collectors, Function, HashMap, Integer, Maps, Stream } from "java-function";
import BTree, { asSet } from "sorted-btree";
import { Point } from "../support.js";

test("every functional parameter takes an instance or an object", () => {
  const map = new Map<string, number>();
  const seen: number[] = [];
  Maps.computeIfAbsent(
    map,
    "a",
    Function.from((key) => key.length),
  );
  Maps.computeIfPresent(map, "a", { apply: (_, n) => n + 1 });
  Maps.compute(map, "a", { apply: (_, n) => n! * 2 });
  Maps.merge(map, "a", 1, { apply: Integer.sum });
  Maps.replaceAll(map, { apply: (_, n) => -n });
  Maps.forEach(map, { accept: (_, n) => seen.push(n) });
  expect(seen).toEqual([-5]);
});

test("a method that reads or removes gives a native map no hidden methods", () => {
  const map = new Map<number[], string>().set([1], "a").set([2], "b");
  const answers = [Maps.getOrDefault(map, [1], "none"), Maps.containsValue(map, "a"), Maps.remove(map, [2])];
  expect([answers, Reflect.ownKeys(map)]).toEqual([["a", true, "b"], []]);
});

test("a method that adds an array as a key makes a native map compare with equals", () => {
  const map = new Map<number[], number>();
  Maps.putAll(map, new Map([[[1], 1]]));
  expect(map.get([1])).toBe(1);
});

describe.each([
  [null, undefined],
  [undefined, null],
])("with %s as a key, and then %s", (first, second) => {
  const calls: [string, (map: Map<unknown, number>, key: unknown) => unknown][] = [
    ["put", (map, key) => Maps.put(map, key, 1)],
    ["putIfAbsent", (map, key) => Maps.putIfAbsent(map, key, 1)],
    ["putAll", (map, key) => Maps.putAll(map, new Map([[key, 1]]))],
    ["merge", (map, key) => Maps.merge(map, key, 1, () => 1)],
    ["compute", (map, key) => Maps.compute(map, key, () => 1)],
    ["computeIfAbsent", (map, key) => Maps.computeIfAbsent(map, key, () => 1)],
  ];

  test.each(calls)("%s adds one key, and a native map still compares by reference", (_, call) => {
    const array: unknown[] = [];
    const map = new Map<unknown, number>([[array, 0]]);
    call(map, first);
    call(map, second);
    map.set([], 2);
    expect([...map]).toStrictEqual([
      [array, 0],
      [first, 1],
      [[], 2],
    ]);
    expect([Maps.getOrDefault(map, second, 9), Maps.remove(map, second), map.size]).toEqual([1, 1, 2]);
  });

  test.each(calls)("after %s, a collected map and a HashMap find the one by the other", (_, call) => {
    const collected = Stream.of<unknown>("a").collect(
      Collectors.toMap(
        (key) => key,
        () => 0,
      ),
    );
    for (const map of [collected, new HashMap(collected)]) {
      call(map, first);
      call(map, second);
      expect([map.get(second), map.size]).toEqual([1, 2]);
    }
  });
});

test("computeIfAbsent memoises a recursion", () => {
  const memo = new Map<number, number>();
  const fibonacci = (n: number): number =>
    Maps.computeIfAbsent(memo, n, () => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
  expect([fibonacci(70), memo.size]).toEqual([190392490709135, 71]);
});

test("a native Map compares with equals once Maps has added a key with structural equality, and only then", () => {
  const visits = new Map([[new Point(1, 2), 1]]);
  const words = new Map<string, number>();
  Maps.merge(visits, new Point(1, 2), 1, Integer.sum);
  Maps.merge(words, "a", 1, Integer.sum);
  expect([visits.size, visits.get(new Point(1, 2)), Reflect.ownKeys(words)]).toEqual([1, 2, []]);
});

test("a WeakMap is a map for the methods that do not iterate", () => {
  const key = [1];
  expect(Maps.computeIfAbsent(new WeakMap([[key, 1]]), key, () => 2)).toBe(1);
});

test.each([3, null, undefined])("replaceAll sees a later value that its mapper changed to %s", (changed) => {
  const map = new Map<string, unknown>().set("a", 1).set("b", 2);
  Maps.replaceAll(map, (key, value) => (key === "a" && map.set("b", changed), [value]));
  expect([...map.values()]).toStrictEqual([[1], [changed]]);
});

test("Maps takes another library's map", () => {
  const tree = new BTree<number, string | undefined>([[1, undefined]]);
  const answers = [
    Maps.getOrDefault(tree, 1, "none"),
    Maps.putIfAbsent(tree, 2, "b"),
    Maps.put(tree, 2, "c"),
    Maps.remove(tree, 2, "c"),
  ];
  expect([answers, tree.size]).toEqual([[undefined, null, "b", true], 1]);
});

describe("another library's sorted map", () => {
  const { counting, groupingBy, joining, toCollection, toMap } = Collectors;
  const fruit = () => Stream.of("plum", "fig", "pear", "fig", "banana");

  test("is the map of groupingBy and of toMap", () => {
    const groups = fruit().collect(
      groupingBy(
        (name) => name.length,
        () => new BTree<number, string>(),
        joining("+"),
      ),
    );
    const counts = fruit().collect(
      toMap(
        (name) => name,
        () => 1,
        (a, b) => (a + b > 1 ? null! : a),
        () => new BTree<string, number>(),
      ),
    );
    expect(groups.toArray()).toEqual([
      [3, "fig+fig"],
      [4, "plum+pear"],
      [6, "banana"],
    ]);
    expect(counts.keysArray()).toEqual(["banana", "pear", "plum"]);
  });

  test("keeps its own idea of an equal key", () => {
    const byLength = () => new BTree<string[], number>([], (a, b) => a.length - b.length);
    const tree = fruit().collect(groupingBy((name) => [...name], byLength, counting()));
    expect([tree.valuesArray(), Object.hasOwn(tree, "get")]).toEqual([[2, 2, 1], false]);
  });

  test("is the set of toCollection", () => {
    const set = fruit().collect(toCollection(() => asSet(new BTree<string, undefined>())));
    expect([...set.keys()]).toEqual(["banana", "fig", "pear", "plum"]);
  });

  test("works with Maps", () => {
    const tree = new BTree<string, number>();
    fruit().forEach((name) => Maps.merge(tree, name[0], 1, Integer.sum));
    Maps.computeIfPresent(tree, "b", () => null);
    Maps.computeIfAbsent(tree, "a", () => 0);
    Maps.replaceAll(tree, (_, count) => count * 10);
    const lines: string[] = [];
    Maps.forEach(tree, (letter, count) => lines.push(`${letter}${count}`));
    expect(lines).toEqual(["a0", "f20", "p20"]);
  });
});

test.each<[() => unknown, string]>([
  [
    () => Maps.merge({} as Map<number, number>, 1, 1, Integer.sum),
    "a Map, or an object with the methods get, set, delete",
  ],
  [() => Maps.forEach({} as never, () => {}), "a Map, or an object with the methods entries"],
  [() => Maps.forEach([1] as never, () => {}), "a Map"],
  [() => Maps.putAll(new Map(), [[1, 2]] as never), "a Map"],
])("bad input is a TypeError: %p", (action, message) => {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(message);
});

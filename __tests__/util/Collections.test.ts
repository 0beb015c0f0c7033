// What Java defines is in jvm/cases.txt. This is the rest.
import {
  Collections,
  Collectors,
  Comparator,
  Entry,
  Function,
  Integer,
  Maps,
  Predicate,
  Stream,
} from "java-function";
import BTree, { asSet } from "sorted-btree";
import { Point } from "../support.js";

const { counting, groupingBy, joining, toCollection, toMap } = Collectors;

test("every functional parameter takes an instance or an object", () => {
  const list = [10, 9, 100, 1];
  Collections.sort(list, { compare: (a, b) => b - a });
  Collections.removeIf(list, Predicate.isEqual(1));
  const map = new Map<string, number>();
  Maps.computeIfAbsent(
    map,
    "a",
    Function.from((key) => key.length),
  );
  Maps.computeIfPresent(map, "a", { apply: (_, n) => n + 1 });
  Maps.compute(map, "a", { apply: (_, n) => n! * 2 });
  Maps.merge(map, "a", 1, { apply: Integer.sum });
  Maps.replaceAll(map, { apply: (_, n) => -n });
  Maps.forEach(map, { accept: (_, n) => list.push(n) });
  expect([list, Collections.max(list, Comparator.reverseOrder())]).toEqual([[100, 10, 9, -5], -5]);
});

test("removeIf moves each element of an array once", () => {
  let writes = 0;
  const array = new Proxy([...Array(1000).keys()], {
    set: (...args) => ++writes > 0 && Reflect.set(...args),
  });
  Collections.removeIf(array, (n) => n % 2 === 0);
  expect([array.length, array[499], writes]).toEqual([500, 999, 501]);
});

test("computeIfAbsent memoises a recursion", () => {
  const memo = new Map<number, number>();
  const fibonacci = (n: number): number =>
    Maps.computeIfAbsent(memo, n, () => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
  expect([fibonacci(70), memo.size]).toEqual([190392490709135, 71]);
});

test("a plain Map goes by equals once Maps has given it a key with content, and only then", () => {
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

test.each<[() => unknown, string]>([
  [() => Collections.sort(new Set() as never), "an array, but got an instance of Set"],
  [() => Collections.sort([], 1 as never), '"compare" as the Comparator, but got 1'],
  [() => Collections.min(1 as never), "an iterable, but got 1"],
  [
    () => Collections.removeIf(new Map() as never, () => true),
    "an array, a set or a PriorityQueue, but got an instance of Map",
  ],
  [() => Collections.removeIf([1], (async () => true) as never), "cannot be an async function"],
  [
    () => Maps.merge({} as Map<number, number>, 1, 1, Integer.sum),
    "a Map, or an object with the methods get, set, delete",
  ],
  [() => Maps.forEach({} as never, () => {}), "a Map, or an object with the methods entries"],
  [() => Maps.forEach([1] as never, () => {}), "a Map"],
  [() => Entry.getKey("ab" as never), 'an entry (a [key, value] pair), but got "ab"'],
  [() => Integer.valueOf(NaN), "but got NaN"],
  [() => Integer.toString("1" as never), 'a number, but got "1"'],
])("bad input is a TypeError: %p", (action, message) => {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(message);
});

describe("sorted-btree", () => {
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

test.each([3, null, undefined])("replaceAll sees a later value that its mapper changed to %s", (changed) => {
  const map = new Map<string, unknown>().set("a", 1).set("b", 2);
  Maps.replaceAll(map, (key, value) => (key === "a" && map.set("b", changed), [value]));
  expect([...map.values()]).toStrictEqual([[1], [changed]]);
});

// What work on a bounded view costs, in calls of the comparator.
import { Collections, Collectors, Integer, Maps, Objects, Stream, TreeMap, TreeSet } from "java-function";

const SIZE = 2000;
/** The most comparisons that one search makes in `SIZE + 2` keys, with two for the bounds. */
const SEARCH = 13 + 2;

const keys = Array.from({ length: SIZE }, (_, n) => n);
const half = keys.filter((n) => n % 2 === 0);

let calls = 0;
const counting = (a: number, b: number) => (calls++, a - b);
const callsOf = (action: () => unknown) => ((calls = 0), action(), calls);

function mapView(isDescending: boolean) {
  const map = new TreeMap<number, number>(counting);
  for (const key of [-5, ...keys, 3 * SIZE]) map.set(key, key);
  const view = map.subMap(-1, 2 * SIZE);
  return isDescending ? view.descendingMap() : view;
}

function setView(isDescending: boolean) {
  const set = new TreeSet(counting);
  for (const key of [-5, ...keys, 3 * SIZE]) set.add(key);
  const view = set.subSet(-1, 2 * SIZE);
  return isDescending ? view.descendingSet() : view;
}

const algebra = (set: object, name: string, other: number[]) =>
  Reflect.get(set, name).call(set, new Set(other));
const ALGEBRA = [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
];

const ON_SETS: Record<string, (view: TreeSet<number>) => unknown> = {
  "polling while size > 0": (view) => {
    while (view.size > 0) view.pollFirst();
  },
  pollLast: (view) => keys.forEach(() => view.pollLast()),
  "add and size": (view) => keys.forEach((n) => view.add(n + 0.5).size),
  "a loop that deletes": (view) => view.forEach((n) => view.delete(n)),
  "a loop that adds behind itself": (view) => view.forEach((n) => n % 1 === 0 && view.add(n - 0.5)),
  "the neighbours": (view) => keys.forEach((n) => (n % 2 ? view.floor(n) : view.higher(n), view.first())),
  "the rank of each key": (view) => keys.forEach((n) => view.headSet(n).size),
  clear: (view) => view.clear(),
  "a copy": (view) => new TreeSet(view),
  "equals, hashCode and toString": (view) => [
    Objects.equals(view, new Set(keys)),
    Objects.hashCode(view),
    String(view),
  ],
  "Collections.removeIf": (view) => Collections.removeIf(view, (n) => n % 2 === 0),
  "Collections.removeAll": (view) => Collections.removeAll(view, half),
  "Collections.removeAll of more": (view) => Collections.removeAll(view, new Set([...keys, 0.5])),
  "Collections.retainAll": (view) => Collections.retainAll(view, half),
  "Collections.addAll": (view) =>
    Collections.addAll(
      view,
      keys.map((n) => n + 0.5),
    ),
  "Collections.containsAll": (view) => Collections.containsAll(view, keys),
  "Collections.forEach, min and max": (view) => [
    Collections.forEach(view, () => {}),
    Collections.min(view),
    Collections.max(view),
  ],
  "as the argument of retainAll": (view) => Collections.retainAll([...keys], view),
  toCollection: (view) =>
    Stream.from(keys)
      .map((n) => n + 0.5)
      .collect(Collectors.toCollection(() => view)),
  ...Object.fromEntries(ALGEBRA.map((name) => [name, (view: object) => algebra(view, name, half)])),
};

const ON_MAPS: Record<string, (view: TreeMap<number, number>) => unknown> = {
  "polling while size > 0": (view) => {
    while (view.size > 0) view.pollLastEntry();
  },
  "the rank of each key": (view) => keys.forEach((n) => view.headMap(n).size),
  "Maps.merge": (view) => keys.forEach((n) => Maps.merge(view, n / 2, 1, Integer.sum)),
  "Maps.compute": (view) => keys.forEach((n) => Maps.compute(view, n + 0.5, () => 1)),
  "Maps.computeIfAbsent": (view) => keys.forEach((n) => Maps.computeIfAbsent(view, n + 0.5, () => 1)),
  "Maps.computeIfPresent": (view) => keys.forEach((n) => Maps.computeIfPresent(view, n, () => null)),
  "Maps.put and putIfAbsent": (view) =>
    keys.forEach((n) => (n % 2 ? Maps.put : Maps.putIfAbsent)(view, n + 0.5, 1)),
  "Maps.putAll": (view) => Maps.putAll(view, new Map(keys.map((n) => [n + 0.5, n]))),
  "Maps.remove and getOrDefault": (view) =>
    keys.forEach((n) => [Maps.remove(view, n), Maps.getOrDefault(view, n, 0)]),
  "Maps.replaceAll, forEach and containsValue": (view) => [
    Maps.replaceAll(view, () => 0),
    Maps.forEach(view, () => {}),
    Maps.containsValue(view, 1),
  ],
  "Collections.removeIf on the keys": (view) => Collections.removeIf(view.navigableKeySet(), () => true),
  groupingBy: (view) =>
    Stream.from(keys).collect(
      Collectors.groupingBy(
        (n) => n + 0.5,
        () => view,
        Collectors.counting(),
      ),
    ),
};

describe.each([false, true])("on a bounded view (descending: %s)", (isDescending) => {
  test.each(Object.entries(ON_SETS))(
    "of a set, %s takes at most five searches for each element",
    (_, job) => {
      const view = setView(isDescending);
      expect(callsOf(() => job(view))).toBeLessThan(5 * SEARCH * SIZE);
    },
  );

  test.each(Object.entries(ON_MAPS))("of a map, %s takes at most five searches for each entry", (_, job) => {
    const view = mapView(isDescending);
    expect(callsOf(() => job(view))).toBeLessThan(5 * SEARCH * SIZE);
  });

  test("size takes two searches, and none until the next change", () => {
    const view = setView(isDescending);
    for (const key of [0.5, 700.5, 1999.5]) {
      view.add(key);
      expect(callsOf(() => view.size)).toBeLessThanOrEqual(2 * 13);
      expect(callsOf(() => view.size)).toBe(0);
    }
    expect(view.size).toBe(SIZE + 3);
  });

  test("a stream takes four searches, however many elements it reads", () => {
    const view = mapView(isDescending);
    expect(callsOf(() => Stream.from(view).limit(10).toList())).toBeLessThanOrEqual(4 * 13);
    expect(callsOf(() => Stream.from(view).forEach(() => {}))).toBeLessThanOrEqual(4 * 13);
  });

  test("intersection and isSubsetOf take a search for each element of a small operand", () => {
    const view = setView(isDescending);
    expect(callsOf(() => algebra(view, "intersection", [7, 8.5]))).toBeLessThan(3 * SEARCH);
    expect(callsOf(() => algebra(view, "isSubsetOf", [7, 8.5]))).toBeLessThan(5 * SEARCH);
    const small = new TreeSet(counting).add(7).add(8.5);
    const call = (name: string) => Reflect.get(small, name).call(small, view);
    expect(
      callsOf(() => expect([[...call("intersection")], call("isSubsetOf")]).toEqual([[7], false])),
    ).toBeLessThan(5 * SEARCH);
  });
});

test("a view is made, and its first key found, in logarithmic time, and an identical key needs no search", () => {
  const map = new TreeMap<number, number>(counting);
  for (let n = 0; n < 4096; n++) Maps.put(map, n, n);
  expect(callsOf(() => map.tailMap(1000.5).firstKey())).toBeLessThan(30);
  expect(callsOf(() => map.descendingMap().headMap(7).keys().next())).toBeLessThan(30);
  expect(callsOf(() => [map.get(2000), map.set(2000, 0), map.pollFirstEntry(), map.pollLastEntry()])).toBe(0);
  expect(callsOf(() => map.forEach((_, key) => key % 2 === 0 && map.delete(key)))).toBe(0);
});

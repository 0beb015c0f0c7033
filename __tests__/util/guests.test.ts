// Other people's objects: wrappers, mocks, and maps that reorder, evict or copy.
import fc from "fast-check";
import {
  Collections,
  Collectors,
  Comparator,
  Function,
  Gatherer,
  Gatherers,
  IllegalStateException,
  Maps,
  Objects,
  Optional,
  OptionalDouble,
  OptionalInt,
  OptionalLong,
  Predicate,
  Stream,
} from "java-function";

type Key = number | number[];
type Lists = Map<Key, number[]>;

class Reordering<K, V> extends Map<K, V> {
  override get(key: K) {
    const value = super.get(key);
    if (this.delete(key)) super.set(key, value!);
    return value;
  }
  override set(key: K, value: V) {
    this.delete(key);
    return super.set(key, value);
  }
}

/** Its `set` empties a map of one entry, and looks a key up, before it puts the entry back. */
class Checking<K, V> extends Map<K, V> {
  override set(key: K, value: V) {
    this.delete(key);
    if (this.has(key)) throw new Error("The key is still there");
    return super.set(key, value);
  }
}

const CAPACITY = 3;

class Evicting<K, V> extends Map<K, V> {
  override set(key: K, value: V) {
    super.set(key, value);
    if (this.size > CAPACITY) super.delete(this.keys().next().value!);
    return this;
  }
}

class Copying extends Map<Key, number[]> {
  override set(key: Key, value: number[]) {
    return super.set(key, [...value]);
  }
}

/** As a reactive map does, it asks the prototype's `has` before it passes a read on. */
const proxied = (target: Lists): Lists =>
  new Proxy(target, {
    get(map, name) {
      if (name === "get") return (key: Key) => (Map.prototype.has.call(map, key) ? map.get(key) : undefined);
      const member = Reflect.get(map, name);
      return typeof member === "function" ? member.bind(map) : member;
    },
  });

const kinds: [string, () => Lists, number][] = [
  ["a plain map", () => new Map(), Infinity],
  ["a map that reorders", () => new Reordering(), Infinity],
  ["a map that calls itself back", () => new Checking(), Infinity],
  ["a map that evicts", () => new Evicting(), CAPACITY],
  ["a map that copies", () => new Copying(), Infinity],
  ["a proxy", () => proxied(new Map()), Infinity],
];

const calls = fc.array(
  fc.tuple(fc.constantFrom("absent", "merge", "compute", "remove", "replaceAll"), fc.nat(7), fc.nat(99)),
  { maxLength: 80, size: "max" },
);
const keyOf = (id: number): Key => (id < 2 ? id : [id]);
const idOf = (key: Key) => (typeof key === "number" ? key : key[0]);
const byId = (pairs: [number, number[]][]) => [...pairs].sort(([a], [b]) => a - b);
const pairsOf = (map: Lists) => byId([...map].map(([key, list]) => [idOf(key), list]));

function append(pairs: [number, number[]][], capacity: number, id: number, n: number) {
  const pair = pairs.find(([known]) => known === id);
  if (pair) pair[1].push(n);
  else if (pairs.push([id, [n]]) > capacity) pairs.shift();
}

describe.each(kinds)("%s agrees with a list of pairs", (_, make, capacity) => {
  test("under the calls of Maps", () => {
    const property = fc.property(calls, (calls) => {
      const map = make();
      let pairs: [number, number[]][] = [];
      for (const [call, id, n] of calls) {
        if (call === "absent") Maps.computeIfAbsent(map, keyOf(id), () => []).push(n);
        if (call === "merge") Maps.merge(map, keyOf(id), [n], (a, b) => [...a, ...b]);
        if (call === "compute") Maps.compute(map, keyOf(id), (_, list) => list ?? []).push(n);
        if (call === "remove") Maps.computeIfPresent(map, keyOf(id), () => null);
        if (call === "replaceAll") Maps.replaceAll(map, (_, list) => [...list, n]);

        if (call === "remove") pairs = pairs.filter(([known]) => known !== id);
        else if (call === "replaceAll") for (const [, list] of pairs) list.push(n);
        else append(pairs, capacity, id, n);
      }
      expect(pairsOf(map)).toEqual(byId(pairs));
    });
    fc.assert(property, { seed: 17 });
  });

  test("under the collectors", () => {
    const property = fc.property(calls, (calls) => {
      const pairs: [number, number[]][] = [];
      for (const [, id, n] of calls) append(pairs, capacity, id, n);
      const numbers = Collectors.mapping((call: (typeof calls)[0]) => call[2], Collectors.toList<number>());
      const grouped = Stream.from(calls).collect(Collectors.groupingBy(([, id]) => keyOf(id), make, numbers));
      const merged = Stream.from(calls).collect(
        Collectors.toMap(
          ([, id]) => keyOf(id),
          ([, , n]) => [n],
          (a, b) => [...a, ...b],
          make,
        ),
      );
      expect([pairsOf(grouped), pairsOf(merged)]).toEqual([byId(pairs), byId(pairs)]);
    });
    fc.assert(property, { seed: 17 });
  });
});

test("an evicted key is let go", () => {
  const compared: number[] = [];
  const key = (id: number) => ({
    id,
    hashCode: () => 0,
    equals: (other: { id: number }) => (compared.push(other.id), other.id === id),
  });
  const cache = new Evicting<ReturnType<typeof key>, number>();
  for (let id = 0; id < 500; id++) Maps.merge(cache, key(id), 1, (a, b) => a + b);
  compared.length = 0;
  cache.get(key(-1));
  expect(Math.min(...compared)).toBeGreaterThan(400);
});

test("a key that is set again is still found by an equal one, whatever set does meanwhile", () => {
  const map = new Checking<number[], number>();
  Maps.merge(map, [1], 1, (a, b) => a + b);
  Maps.replaceAll(map, (_, n) => n + 1);
  expect(map.get([1])).toBe(2);
});

test("a new key is hashed once to look for it, and once to put it in", () => {
  const hashCode = jest.fn(() => 0);
  Stream.of(1).collect(Collectors.groupingBy(() => ({ hashCode, equals: () => false })));
  expect(hashCode).toHaveBeenCalledTimes(2);
});

test("a collector needs no has of another library's map", () => {
  const entries = new Map<string, number>();
  const map = {
    get: (key: string) => entries.get(key),
    set: (key: string, value: number) => entries.set(key, value),
    delete: (key: string) => entries.delete(key),
    entries: () => entries.entries(),
    get has(): never {
      throw new Error("A strict mock has no such member");
    },
  };
  Stream.of("a").collect(
    Collectors.toMap(
      (s) => s,
      (s) => s.length,
      (a) => a,
      () => map,
    ),
  );
  expect([...entries]).toEqual([["a", 1]]);
});

test("a collection keeps its own methods, and all their arguments", () => {
  class Noting extends Set<string> {
    notes: unknown[] = [];
    override add(value: string, note?: string) {
      this.notes.push(note);
      return super.add(value);
    }
  }
  expect(
    Stream.of("a")
      .collect(Collectors.toCollection(() => new Noting()))
      .add("b", "why").notes,
  ).toEqual([undefined, "why"]);

  const map = new Map<number[], number>();
  const set = jest.fn(Map.prototype.set);
  map.set = set;
  for (let i = 0; i < 2; i++) Maps.merge(map, [1], 1, (a, b) => a + b);
  expect([map.set === set, set.mock.calls.length, [...map]]).toEqual([true, 2, [[[1], 2]]]);
});

test("a wrapper or a copy of a composed function is called", () => {
  const inner = Predicate.from((n: number) => n > 0).and((n) => n < 9);
  for (const { test } of [inner, inner.negate().negate()]) {
    for (const never of [new Proxy(test, { apply: () => false }), Object.assign(() => false, test)]) {
      expect(
        Predicate.from<number>(never)
          .and(() => true)
          .test(1),
      ).toBe(false);
      expect(Predicate.from<number>(never).negate().test(1)).toBe(true);
    }
  }
  const twice = Function.from((n: number) => n + 1)
    .andThen((n) => n + 1)
    .toFunction();
  expect(
    Function.from(new Proxy(twice, { apply: () => 50 }))
      .andThen((n) => n + 1)
      .apply(0),
  ).toBe(51);
});

test("a spy on a collector is called", () => {
  const collector = Collectors.toList<number>();
  const accumulator = jest.spyOn(collector, "accumulator");
  expect(Stream.of(1).collect(collector)).toEqual([1]);
  expect(accumulator).toHaveBeenCalledTimes(1);
});

test("what every caller shares cannot be changed", () => {
  const optionals = [Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty()];
  const others = [Comparator.naturalOrder(), Comparator.reverseOrder(), Gatherer.defaultCombiner()];
  for (const instance of [...optionals, ...others]) expect(Reflect.set(instance, "value", 1)).toBe(false);
});

test.each([7, "seven", 7n])("an equals that ends in the id %s counts as true", (id) => {
  const record = (id: unknown) => ({
    id,
    equals: (other: { id: unknown }) => other && other.id === id && id,
  });
  expect(Stream.of(record(id), record(id), record(8)).distinct().count()).toBe(2);
  expect([record(id), record(8)].map(Predicate.isEqual(record(id)).toFunction())).toEqual([true, false]);
});

test("a comparator may give false for a tie", () => {
  const order = ((a: number, b: number) => a !== b && a - b) as never;
  const list = [3, 1, 3, 2];
  expect(Stream.from(list).sorted(order).toList()).toEqual([1, 2, 3, 3]);
  expect([Stream.from(list).max(order).get(), Collections.max(list, order)]).toEqual([3, 3]);
});

test("an equals that a mock invents goes by identity, and one of no collection is not asked about a set", () => {
  for (const equals of [() => undefined, () => ({})]) {
    const [a, b] = [{ equals }, { equals }];
    expect(Stream.of(a, b, a).distinct().count()).toBe(2);
    expect([a, b].map(Predicate.isEqual(a).toFunction())).toEqual([true, false]);
  }
  const stranger = { hashCode: () => 0, equals: jest.fn(() => true) };
  expect(Objects.equals(new Set(), stranger)).toBe(false);
  expect(stranger.equals).not.toHaveBeenCalled();
});

test("keys that hold a set and a map of small numbers are seldom compared", () => {
  const probe = () => ({ hashCode: () => 0, equals });
  const equals = jest.fn(() => true);
  const keys = Array.from({ length: 300 }, (_, i) => [probe(), new Set([i, 1000 - i]), new Map([[i, i]])]);
  expect(Stream.from(keys).distinct().count()).toBe(300);
  expect(equals.mock.calls.length).toBeLessThan(10);
});

test("a comparator that gives a boolean is refused", () => {
  const greater = ((a: number, b: number) => a > b) as never;
  expect(() => Stream.of(2, 1).sorted(greater).toList()).toThrow(/not a boolean/);
  expect(() => Stream.of(1, 2).sorted(greater).toList()).toThrow(/not a boolean/);
  expect(() => Stream.of(2, 1).max(greater)).toThrow(TypeError);
  expect(() => Collections.sort([2, 1], greater)).toThrow(TypeError);
});

test.each<[string, (source: Stream<unknown>) => Stream<unknown>]>([
  ["the source's stream", (source) => source],
  ["a later stream", (source) => source.map(String)],
  ["a later stream of a concatenation", (source) => Stream.concat(Stream.of(1), source).map(String)],
])("closing %s releases the iterator once, after more stages were made", (_, streamOf) => {
  const release = jest.fn(() => ({ done: true as const, value: undefined }));
  const iterator = { next: () => ({ value: 1 }), return: release, [Symbol.iterator]: () => iterator };
  const closed = streamOf(Stream.from(iterator));
  const last = closed.limit(2);
  closed.close();
  expect(release).toHaveBeenCalledTimes(1);
  expect(() => last.toList()).toThrow("The stream's source has been closed");
  last.close();
  expect(release).toHaveBeenCalledTimes(1);
});

test("closing a later stream leaves what can be read again readable", () => {
  const closed = Stream.from({ [Symbol.iterator]: () => [1, 2].values() }).map(String);
  const last = closed.skip(1);
  closed.close();
  expect(last.toList()).toEqual(["2"]);
});

test("reading a map whose keys keep moving to its end stops, as in Java", () => {
  const map = new Map([["a", 1]]).set("b", 2);
  const touch = (key: string) => map.delete(key) && map.set(key, 0);
  expect(() => Maps.forEach(map, touch)).toThrow(/changed its order/);
  expect(() => Stream.from(map).forEach(([key]) => touch(key))).toThrow(/changed its order/);
  expect(() => [...Stream.from(map).peek(([key]) => touch(key))]).toThrow(/changed its order/);
});

test("Jest can spy on a collector, and prints an Optional as its value", () => {
  const spy = jest.spyOn(Collectors, "toList");
  expect(Stream.of(1).collect(Collectors.toList())).toEqual([1]);
  expect(spy).toHaveBeenCalledTimes(1);
  spy.mockRestore();
  expect(Optional.of("x")).toMatchInlineSnapshot(`"x"`);
  expect(String(Optional.of("x"))).toMatchInlineSnapshot(`"Optional[x]"`);
});

test("two gather calls are joined by an override of andThen", () => {
  const first = Gatherers.windowFixed<number>(2);
  const andThen = jest.spyOn(first, "andThen");
  expect(Stream.of(1, 2, 3).gather(first).gather(Gatherers.windowFixed(2)).toList()).toEqual([[[1, 2], [3]]]);
  expect(andThen).toHaveBeenCalledTimes(1);
});

test("a subclass of an exception has its own name", () => {
  class Gone extends IllegalStateException {}
  expect([String(new Gone("x")), new IllegalStateException().name]).toEqual([
    "Gone: x",
    "IllegalStateException",
  ]);
});

test("a date may equal a user's own kind of date", () => {
  const moment = { hashCode: () => 5, equals: (other: Date) => other.getTime() === 5 };
  expect([5, 6].map((time) => Objects.equals(new Date(time), moment))).toEqual([true, false]);
});

test.each([3, null, undefined])("replaceAll sees a later value that its mapper changed to %s", (changed) => {
  const map = new Map<string, unknown>().set("a", 1).set("b", 2);
  Maps.replaceAll(map, (key, value) => (key === "a" && map.set("b", changed), [value]));
  expect([...map.values()]).toStrictEqual([[1], [changed]]);
});

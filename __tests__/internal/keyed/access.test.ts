// The library's calls on a user's collection.
import { Collectors, Integer, Maps, Stream } from "java-function";
import { Checking } from "./maps.js";

test("a key that is set again is still found by an equal one, whatever set does meanwhile", () => {
  const map = new Checking<number[], number>();
  Maps.merge(map, [1], 1, (a, b) => a + b);
  Maps.replaceAll(map, (_, n) => n + 1);
  expect(map.get([1])).toBe(2);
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

test("a key is removed by an equal one, from a map whose delete is its own", () => {
  const map = new Map<number[], number>();
  map.delete = jest.fn(Map.prototype.delete);
  Maps.merge(map, [1], 1, Integer.sum);
  Maps.merge(map, [1], 1, () => null);
  expect(map.size).toBe(0);
  expect(map.delete).toHaveBeenCalledTimes(1);
});

test("a map's has may be written by way of its get", () => {
  class Lean extends Map<number[], number> {
    override has(key: number[]) {
      return this.get(key) !== undefined;
    }
  }
  const map = new Lean();
  for (let i = 0; i < 2; i++) Maps.merge(map, [1], 1, Integer.sum);
  expect([map.has([1]), map.has([2]), ...map.values()]).toEqual([true, false, 2]);
});

import { Collectors, Maps, Objects, Stream } from "java-function";
import { Point, thrownBy } from "../../support.js";
import { Evicting } from "./maps.js";

const setOf = (...keys: unknown[]) => Stream.from(keys).collect(Collectors.toSet());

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

test("a new key is hashed once to look for it, and once to put it in", () => {
  const hashCode = jest.fn(() => 0);
  Stream.of(1).collect(Collectors.groupingBy(() => ({ hashCode, equals: () => false })));
  expect(hashCode).toHaveBeenCalledTimes(2);
});

test("keys that hold a set and a map of small numbers are seldom compared", () => {
  const probe = () => ({ hashCode: () => 0, equals });
  const equals = jest.fn(() => true);
  const keys = Array.from({ length: 300 }, (_, i) => [probe(), new Set([i, 1000 - i]), new Map([[i, i]])]);
  expect(Stream.from(keys).distinct().count()).toBe(300);
  expect(equals.mock.calls.length).toBeLessThan(10);
});

test("a key that is gone does not hide a live one", () => {
  const walker = [0];
  const set = setOf(walker, [9]);
  set.delete(walker);
  walker[0] = 1;
  set.add([0]);
  walker[0] = 0;
  expect([set.has([0]), set.add([0]).size]).toEqual([true, 2]);
});

test("an exception from hashCode leaves the table as it was", () => {
  const error = new Error();
  const set = setOf([1, 2]);
  const faulty = {
    equals: () => false,
    hashCode() {
      throw error;
    },
  };
  expect([thrownBy(() => set.has(faulty)), set.has([1, 2])]).toEqual([error, true]);
});

test("a table that has hashed its keys anew counts each once, and so is not made again", () => {
  const hashCode = jest.spyOn(Point.prototype, "hashCode");
  const set = setOf(...Array.from({ length: 100 }, (_, i) => new Point(i, 0)));
  set.add([0]);
  // 101 keys are few enough to be kept beside 20 live ones, and twice as many are not.
  for (let i = 19; i < 100; i++) set.delete(new Point(i, 0));
  expect(hashCode.mock.calls.length).toBeLessThanOrEqual(100 + 100 + 81);
  hashCode.mockRestore();
});

test("one key that comes and goes is not compared with its former selves", () => {
  const set = setOf(...Array.from({ length: 500 }, (_, i) => [i]));
  const has = jest.spyOn(Set.prototype, "has");
  for (let i = 0; i < 500; i++) set.add([-1]).delete([-1]);
  const calls = has.mock.calls.length;
  has.mockRestore();
  expect(calls).toBeLessThan(500 * 10);
});

test("keys that differ only above 64 bits are seldom compared, and keep their Objects.hash", () => {
  const equals = jest.fn(() => true);
  const ids = Array.from({ length: 300 }, (_, i) => BigInt(i) << 64n);
  expect(setOf(...ids.map((id) => [{ hashCode: () => 0, equals }, id])).size).toBe(300);
  expect(equals.mock.calls.length).toBeLessThan(10);
  expect(Objects.hash(ids[7], 64)).toBe(1025);
});

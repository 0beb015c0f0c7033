import { Collectors, HashMap, Maps, Optional, OptionalInt, Stream } from "java-function";
import { Point } from "../../support.js";

/** A key behind a proxy that throws for any name that the key lacks, and records the others. */
function strictKey(x: number, reads: Set<PropertyKey>) {
  return new Proxy(new Point(x, 0), {
    get(point, name) {
      if (!(name in point)) throw new Error(`Unknown member ${String(name)}`);
      reads.add(name);
      return Reflect.get(point, name);
    },
  });
}

test("only equals and hashCode of a key are read, also inside another key", () => {
  const reads = new Set<PropertyKey>();
  for (const wrap of [(key: Point) => key, (key: Point) => [key], Optional.of<Point>]) {
    const map = new HashMap<unknown, number>();
    for (const x of [1, 2, 1]) Maps.merge(map, wrap(strictKey(x, reads)), 1, (a, b) => a + b);
    expect([...map.values()]).toEqual([2, 1]);
  }
  expect([...reads].sort()).toEqual(["equals", "hashCode", "x", "y"]);
});

test("a key's own type and isPresent are not run", () => {
  class Lazy extends Point {
    get type(): string {
      throw new Error("type was read");
    }
    get isPresent(): boolean {
      throw new Error("isPresent was read");
    }
  }
  expect(Stream.of(new Lazy(1, 2), new Lazy(1, 2)).collect(Collectors.toSet()).size).toBe(1);
});

test("an Optional of another copy of the library is found by an equal one of this copy", () => {
  jest.isolateModules(() => {
    const other: typeof import("java-function") = jest.requireActual("java-function");
    const map = new HashMap<unknown, string>()
      .set(other.Optional.of([1]), "a")
      .set(other.OptionalInt.of(1), "b");
    expect([other.Optional === Optional, map.get(Optional.of([1])), map.get(OptionalInt.of(1))]).toEqual([
      false,
      "a",
      "b",
    ]);
  });
});

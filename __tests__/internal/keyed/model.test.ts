// Maps that reorder, evict or copy, beside a list of pairs.
import fc from "fast-check";
import { Collectors, HashMap, Maps, Stream } from "java-function";
import { holds, thrownBy } from "../../support.js";
import {
  CAPACITY,
  Checking,
  Copying,
  Evicting,
  type Key,
  type Lists,
  proxied,
  Recent,
  Reordering,
  wholeCopyOf,
} from "./maps.js";

const kinds: [string, () => Lists, number][] = [
  ["a plain map", () => new Map(), Infinity],
  ["a map that reorders", () => new Reordering(), Infinity],
  ["a map that calls itself back", () => new Checking(), Infinity],
  ["a map that evicts", () => new Evicting(), CAPACITY],
  ["a map that copies", () => new Copying(), Infinity],
  ["a HashMap", () => new HashMap(), Infinity],
  ["a subclass of HashMap that calls super", () => new Recent(), CAPACITY],
  ["a proxy of a HashMap", () => proxied(new HashMap(), HashMap.prototype), Infinity],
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

const FAULT = new Error("A key's own");

/** Neighbouring ids share a hash. The first cell among arrays makes a table hash all its keys anew. */
class Cell {
  fault?: "equals" | "hashCode";
  constructor(public id: number) {}
  equals(other: unknown) {
    if (this.fault === "equals" || (other instanceof Cell && other.fault)) throw FAULT;
    return other instanceof Cell && other.id === this.id;
  }
  hashCode() {
    if (this.fault === "hashCode") throw FAULT;
    return this.id >> 1;
  }
}

const moves = fc.array(
  fc.record({
    move: fc.constantFrom(
      "put",
      "put",
      "remove",
      "delete",
      "change",
      "change",
      "spoil",
      "equals",
      "hashCode",
    ),
    who: fc.nat(5),
    id: fc.nat(3),
  }),
  { maxLength: 120, size: "max" },
);
type Moves = typeof moves extends fc.Arbitrary<infer T> ? T : never;

/** Three arrays and three cells walk in and out of `lists`. After each move it must have what the model has. */
function followMoves(lists: Lists, capacity: number, moves: Moves) {
  const map = lists as Map<unknown, number[]>;
  const walkers = [0, 1, 2].flatMap((id) => [[id], new Cell(id)]);
  const nameOf = (key: unknown) => (key instanceof Cell ? `cell ${key.id}` : `array ${key}`);
  const model = new Map<string, number[]>();

  for (const [n, { move, who, id }] of moves.entries()) {
    const key = walkers[who];
    const isIn = [...map.keys()].includes(key);
    const isSpoilt = key instanceof Cell && key.fault !== undefined;
    if (move === "put" && !isSpoilt) {
      Maps.merge(map, key, [n], (_, later) => later);
      if (model.set(nameOf(key), [n]).size > capacity) model.delete([...model.keys()][0]);
    } else if ((move === "remove" || move === "delete") && !isSpoilt) {
      // A user's direct call compares with equals once the map has met a key with structural equality.
      if (Maps.computeIfPresent(map, key, (_, list) => (move === "remove" ? null : list))) map.delete(key);
      model.delete(nameOf(key));
    } else if (move === "change" && !isIn) {
      Object.assign(key, key instanceof Cell ? { id, fault: undefined } : [id]);
    } else if (move === "spoil" && !isIn && key instanceof Cell) {
      key.fault = id % 2 ? "equals" : "hashCode";
    } else if (move === "hashCode" || (move === "equals" && model.has(`cell ${id}`))) {
      const faulty = Object.assign(new Cell(id), { fault: move });
      expect(thrownBy(() => Maps.merge(map, faulty, [n], (list) => list))).toBe(FAULT);
    }

    const probes = [0, 1, 2, 3].flatMap((id) => (n > 20 ? [[id], new Cell(id)] : [[id]]));
    const found = probes.map((probe) => Maps.computeIfAbsent(map, probe, () => null)?.[0]);
    expect([map.size, ...found].join()).toBe(
      [model.size, ...probes.map((probe) => model.get(nameOf(probe))?.[0])].join(),
    );
  }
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

  test("where keys change while they are out of it, and where their methods throw", () => {
    holds(
      fc.property(moves, (moves) => followMoves(make(), capacity, moves)),
      60,
    );
  });
});

const collected = () =>
  Stream.empty<Key>().collect(
    Collectors.toMap(
      (key) => key,
      (): number[] => [],
    ),
  );

/** A proxy that, as Vue's does, calls its target's methods and shows its hidden properties. */
const transparent = (map: Lists): Lists =>
  new Proxy(map, {
    get: (target, name) => {
      const member = Reflect.get(target, name);
      return typeof member === "function" && typeof name === "string" ? member.bind(target) : member;
    },
  });

test.each<[string, () => Lists]>([
  ["a collected map", collected],
  ["a plain map", () => new Map()],
  ["a HashMap", () => new HashMap()],
  ["a map that reorders", () => new Reordering()],
])("%s and its whole copies keep their own keys, and a proxy of each shares them", (_, make) => {
  const steps = fc.array(
    fc.tuple(
      fc.constantFrom("put", "put", "put", "remove", "clear", "copy", "proxy", "freeze"),
      fc.nat(),
      fc.nat(7),
    ),
    { maxLength: 60, size: "max" },
  );
  const property = fc.property(steps, (steps) => {
    const first = make();
    Maps.merge(first, [7], [0], (list) => list);
    const handles = [{ map: first, target: first, model: new Map([[7, 0]]) }];
    for (const [n, [step, which, id]] of steps.entries()) {
      const { map, target, model } = handles[which % handles.length];
      if (step === "put") {
        Maps.merge(map, keyOf(id), [n], (_, later) => later);
        model.set(id, n);
      } else if (step === "remove") {
        Maps.computeIfPresent(map, keyOf(id), () => null);
        model.delete(id);
      } else if (step === "clear") {
        map.clear();
        model.clear();
      } else if (step === "copy") {
        const copy = wholeCopyOf(target);
        handles.push({ map: copy, target: copy, model: new Map(model) });
      } else if (step === "proxy") handles.push({ map: transparent(target), target, model });
      else Object.preventExtensions(target);

      const probe = (map: Lists) => `${map.size} ${map.get(keyOf(id))?.[0]}`;
      const touched = handles.filter((_, i) => (which + i) % 3 > 0);
      expect(touched.map(({ map }) => probe(map))).toEqual(
        touched.map(({ model }) => `${model.size} ${model.get(id)}`),
      );
    }
  });
  holds(property, 100);
});

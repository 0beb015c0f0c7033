import type { Cases } from "../cases.js";

export const noReferenceLookup: Cases = {
  mended: [
    [`console.log([new Point(1, 2)].indexOf(new Point(1, 2)));`, "0"],
    [
      `const list: readonly (Point | null)[] | null = [null, new Point(1, 2)]; console.log(list\n  .includes(new Point(1, 2)));`,
      "true",
    ],
    [
      `const find = <T extends Point, L extends T[]>(list: L, x: T) => list // the haystack\n.indexOf(x); console.log(find([new Point(1, 2)], new Point(1, 2)));`,
      "0",
    ],
    [
      `class Path extends Array<Point> {} const path = new Path(); path.push(new Point(1, 2)); console.log(path.includes(new Point(1, 2)));`,
      "true",
    ],
    [
      `class Pixel extends Point {} type Dot = Pixel; const dots: Dot[] = [new Pixel(1, 2)]; console.log((dots ?? []).includes(new Pixel(1, 2)));`,
      "true",
    ],
    [`console.log([Optional.of(1)].includes(Optional.of(1)));`, "true"],
    [`console.log([recordOf({ a: 1 })].includes(recordOf({ a: 1 })));`, "true"],
    [
      `const f = (s: string) => {}; const all: Consumer<string>[] = [Consumer.from(f)]; console.log(all.indexOf(Consumer.from(f)));`,
      "0",
    ],
    [`console.log([[1, 2]].includes([1, 2]));`, "true"],
    [`import * as java from "java-function"; console.log([new Date(0)].includes(new Date(0)));`, "true"],
    [`import java = require("java-function"); console.log([new Date(0)].includes(new Date(0)));`, "true"],
    [
      `import { Collections as C } from "java-function"; console.log([new Date(0)].includes(new Date(0)));`,
      "true",
    ],
    [
      `import { Collections as C } from "java-function"; const f = (C: Date) => [new Date(0)].includes(C); console.log(f(new Date(0)));`,
      "true",
    ],
    [
      `import type { Stream } from "java-function"; console.log([new Date(0)].includes(new Date(0)));`,
      "true",
    ],
    [`console.log(new Set([new Point(1, 2), new Point(1, 2)]).size);`, "1"],
    [
      `const m = new Map<Point | null, number>(); m.set(new Point(1, 2), 7); console.log(m.get(new Point(1, 2)));`,
      "7",
    ],
    [
      `let m: Map<[number, number], number> | null = new Map(); m.set([1, 2], 7); console.log(m.get([1, 2])); m = null;`,
      "7",
    ],
    [
      `const Native = Set; function count<T extends Date>(all: T[]) { return new Native(all).size; } console.log(count([new Date(0), new Date(0)]));`,
      "1",
    ],
    [
      `class Log { seen = new Set<Date>(); } console.log(new Log().seen.add(new Date(0)).has(new Date(0)));`,
      "true",
    ],
    [`let s: Set<Date>; s = new Set(); console.log(s.add(new Date(0)).has(new Date(0)));`, "true"],
    [
      `const m = new Map<Date, number>(); m.set(new Date(0), 1); console.log(m.get(new Date(0))); Maps.put(m, new Date(1), 2);`,
      "1",
    ],
    [
      `class Line extends Record { constructor(readonly from: Point, readonly to: Point) { super(); } get back(): Line { return new Line(this.to, this.from); } } const line = new Line(new Point(1, 2), new Point(1, 2)); console.log(new Set([line, line.back]).size);`,
      "1",
    ],
    [`const rows = [[1]], others = [[1]]; console.log(others.map((r) => rows.indexOf(r)));`, "[0]"],
    [`const rows = [[1]]; for (let r of rows) { r = [...r]; console.log(rows.indexOf(r)); }`, "0"],
    [`const rows = [[1]]; console.log(rows.reduce((last) => [rows.indexOf(last)], [1]));`, "[0]"],
  ],
  reported: [
    [
      `[new Point(1, 2)].lastIndexOf(new Point(1, 2));`,
      "list.findLastIndex((other) => Objects.equals(other, element))",
    ],
    [`[new Point(1, 2)].indexOf(new Point(1, 2), 1);`, "list.findIndex((other, index) =>"],
    [
      `declare const list: Point[] | undefined; list?.includes(new Point(1, 2));`,
      "Collections.contains(list, element)",
    ],
    [
      `declare const a: { all(): Point[] } | undefined; a?.all()!.includes(new Point(1, 2));`,
      "Collections.contains",
    ],
    [
      `class Path extends Array<Point> { has(p: Point) { return super.includes(p); } }`,
      "Collections.contains",
    ],
    [`const Collections = 1; [new Date(0)].includes(new Date(0));`, "Collections.contains"],
    [`import { type HashSet } from "java-function"; new Set<Date>();`, "new HashSet()"],
    [
      `let seen = new Set<Point>(); seen = Stream.of(new Point(1, 2)).collect(Collectors.toSet());`,
      "new HashSet()",
    ],
    [`class Points extends Set<Point> {}`, "Write extends HashSet"],
    [`const Names = class extends Map<Point, string> { first() {} };`, "Write extends HashMap"],
  ],
  silent: [
    `["a"].indexOf("a"); "abc".includes("b"); new Set([1]); new Map<string, Point>(); new Map(); new Set();`,
    `pets.includes(pets[0]); new Set(pets); new Map<Pet, number>();`,
    `declare const list: (Point | string | null)[]; list.indexOf(null); list.includes("a");`,
    `declare const list: unknown[], anything: any; list.includes(new Point(1, 2)); anything.includes(new Point(1, 2));`,
    `const find = <T>(list: T[], x: T) => [list.indexOf(x), new Set<T>()];`,
    `declare const listeners: ConsumerLike<string>[]; listeners.indexOf((s) => {});`,
    `class Logger extends Consumer<string> { accept() {} } new Set<Logger>();`,
    `new Set<{ equals(a: string, b: string): boolean }>(); new Set<{ equals: number }>();`,
    `class Path extends Array<Point> { indexOf(p: Point) { return Collections.indexOf(this, p); } } new Path().indexOf(new Point(1, 2));`,
    `new HashSet<Point>(); new HashMap<Point, number>(); new TreeSet<Date>(); new WeakMap<Point, number>();`,
    `class Map<K> {} new Map<Point>(); class Date {} new Set<Date>();`,
    `Stream.of(new Point(1, 2)).collect(Collectors.toCollection(() => new Set<Point>()));`,
    `Stream.of(1).collect(Collectors.groupingBy((n) => [n], () => new Map<number[], number>(), Collectors.counting()));`,
    `const counts = new Map<Point, number>(); Maps.merge(counts, new Point(1, 2), 1, Integer.sum);`,
    `class Log { seen = new Set<Point>(); see(p: Point) { return Collections.add(this.seen, p); } }`,
    `type Json = string | null | Json[] | { [key: string]: Json }; function isCyclic(j: Json, path = new Set<Json>(), all: Json[] = []) { return all.includes(j); } new Set<Json[]>();`,
    `new Set<Point | string>(); new Map<Date | { n: number }, number>();`,
    `type Nest = Nest[]; new Set<Nest>(); class Vertex extends Record { readonly next: Vertex[] = []; } new Set<Vertex>();`,
    `class Grow<T> extends Record { next?: Grow<T[]>; } new Set<Grow<number>>();`,
    `const rows = [[1]]; rows.map((r) => rows.indexOf(r)); rows.reduce((n, r) => n + rows.lastIndexOf(r), 0); rows.slice().map((r, i, all) => all.indexOf(r));`,
    `class Grid { rows = [[1]]; show() { for (const r of this.rows) console.log(this.rows.indexOf(r)); } }`,
    `class Names extends Set<string> {} class Any<T> extends Set<T> {} class Hashed extends HashSet<Point> {} class Own extends Set<Point> { has(p: Point) { return true; } }`,
  ],
};

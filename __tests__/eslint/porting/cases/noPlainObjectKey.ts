import type { Cases } from "../cases.js";

export const noPlainObjectKey: Cases = {
  mended: [
    [`console.log(Stream.of(1, 1).collect(Collectors.groupingBy((n) => ({ n }))).size);`, "1"],
    [
      `const { groupingBy: by } = Collectors; console.log(Stream.of(1, 1).collect(by(function (n) { return { n } as const; }, Collectors.counting())).size);`,
      "1",
    ],
    [
      `console.log(Stream.of(1, 1).collect(Collectors.groupingBy((n) => ({ n }), () => new HashMap(), Collectors.counting())).size);`,
      "1",
    ],
    [
      `console.log(Stream.of(1, 1).collect(Collectors.toMap((n) => (n > 0 ? { n } : null), (n) => n, Integer.sum)).size);`,
      "1",
    ],
    [
      `console.log(Stream.of(1, 1).collect(Collectors.toUnmodifiableMap((n) => ({ n }), (n) => n)).size);`,
      "IllegalStateException",
    ],
    [`const key = recordOf({ x: 1, y: 2 }); console.log(new HashSet([key]).has({ ...key, x: 1 }));`, "true"],
    [
      `const key = recordOf({ x: 1 }); const groups = Stream.of(key).collect(Collectors.groupingBy((k) => k)); console.log(groups.has({ ...key }));`,
      "true",
    ],
    [
      `const m: Map<{ kind: "a" | "b" }, number> = new HashMap(); for (const n of [1, 2]) m.set({ kind: "a" }, n); console.log(m.size);`,
      "1",
    ],
    [
      `class Seen<T> extends HashSet<T> {} const see = <S extends Seen<{ n: number }>>(s: S | null) => s?.add({ n: 1 }); const s = new Seen<{ n: number }>(); see(s); see(s); console.log(s.size);`,
      "1",
    ],
    [
      `const m = new Map<{ n: number }, number>(); for (const n of [1, 1]) Maps.merge(m, { n }, 1, Integer.sum); console.log(m.size);`,
      "1",
    ],
    [
      `const s = new HashSet<{ n: number }>(); for (const n of [1, 1]) console.log(Collections.add(s, { n }));`,
      "true; false",
    ],
    [`console.log(new HashSet<{ n: number }>([{ n: 1 }]).has(recordOf({ n: 1 })));`, "true"],
    [`console.log(new HashMap<{ n: number }, object>([[{ n: 1 }, {}]]).has(recordOf({ n: 1 })));`, "true"],
    [
      `const s = new HashSet<{ n: number }>(); for (const n of [1, 1]) { const key = { n }; s.add(key); } console.log(s.size);`,
      "1",
    ],
    [`console.log(Stream.of("a", "b").map((s) => ({ n: s.length })).collect(Collectors.toSet()).size);`, "1"],
    [
      `console.log(Stream.of(1, 1).collect(Collectors.groupingBy((n) => ({ p: recordOf({ n }) }))).size);`,
      "1",
    ],
  ],
  reported: [
    [`const p = new Point(1, 2); new HashSet([p]).has({ ...p, x: 1 });`, "new Point(…)"],
    [`const keyOf = (n: number) => ({ n }); Collectors.groupingBy(keyOf);`, "recordOf({ … })"],
    [`function keyOf(n: number) { return { n }; } Collectors.groupingBy(keyOf);`, "recordOf({ … })"],
    [`new HashSet<object>().add({ toString: () => "a" });`, "recordOf({ … })"],
    [`Collectors.groupingBy((s: string) => ({ p: { n: s.length } }));`, "around each literal"],
    [`Collectors.groupingBy((n: number) => ({ all: [n > 0 ? { n } : null] }));`, "around each literal"],
    [`new HashSet<{ x: number }>([new Point(1, 2)]).has({ x: 1 });`, "new Point(…)"],
    [
      `const points = [new Point(1, 2)], s = new HashSet<{ x: number }>(points); s.has({ x: 1 });`,
      "new Point(…)",
    ],
  ],
  silent: [
    `Stream.of(1).collect(Collectors.toMap((n) => recordOf({ n }), (n) => ({ n })));`,
    `Stream.of(1).collect(Collectors.mapping((n) => ({ n }), Collectors.toList()));`,
    `Collectors.groupingBy((n: number) => [n].map((m) => ({ m })).length); Collectors.groupingBy(async (n: number) => ({ n }));`,
    `Stream.of(1).collect(Collectors.groupingBy((n) => ({ n }), () => new TreeMap<{ n: number }, number>((a, b) => a.n - b.n), Collectors.counting()));`,
    `const m: Map<{ n: number }, number> = new TreeMap((a, b) => a.n - b.n); Maps.put(m, { n: 1 }, 1); m.get({ n: 1 });`,
    `const m = new HashMap<string, object>([["a", {}]]); m.set("a", { n: 1 }); Maps.put(m, "a", { n: 1 });`,
    `new Set<object>().add({ n: 1 }); new Map<object, number>([[{}, 1]]).set({ n: 1 }, 1); Collections.add<object>([], {});`,
    `const user = { n: 1 }; new HashSet<object>().add(user).has(user);`,
    `new HashSet<object>().add({ equals: (other: unknown) => true });`,
    `class HashSet { add(x: object) {} } new HashSet().add({}); function groupingBy(f: () => object) {} groupingBy(() => ({}));`,
    `declare const anything: any; anything.get({}); Maps.put(anything, {}, 1);`,
    `const s = new HashSet<object>(), a = {}, b = {}; const see = () => Collections.add(s, a); for (const n of [1, 2]) s.add(b); export const c = {}; s.add(c);`,
    `Stream.of(1).map((n) => ({ n })).collect(Collectors.toList()); Stream.of(1).map((n) => ({ n })).map(recordOf).collect(Collectors.toSet());`,
  ],
};

import type { Cases } from "../cases.js";

export const noJavaMeaning: Cases = {
  mended: [
    [`const seen = new Set([1]); if (seen.add(1)) console.log("new"); else console.log("old");`, "old"],
    [`const seen = new HashSet([1]); const isOld = !seen.add(1); console.log(isOld);`, "true"],
    [`const seen = new TreeSet<number>(); console.log([1, 1].filter((n) => n > 0 && seen.add(n)));`, "[1]"],
    [
      `const see = <S extends Set<number>>(s: S | null) => (s && s.add(1) ? "new" : "old"); console.log(see(new Set([1])));`,
      "old",
    ],
    [`const names = ["a", "b"]; console.log(Stream.of(names).count());`, "2"],
    [`console.log(Stream.of("a,b".split(",")).count());`, "2"],
    [
      `import { Stream as S } from "java-function"; const { of } = S; const count = <L extends readonly string[]>(all: L) => of(all).count(); console.log(count(["a", "b"]));`,
      "2",
    ],
    [`console.log("a-b-c".replace("-", "+"));`, "a+b+c"],
    [
      `const swap = <S extends string>(s: S | null, a: string, b: string) => s?.replace(a, b); console.log(swap("a-b-c", "-", "$$"));`,
      "a$$b$$c",
    ],
    [`const id = "a-b-c" as string & { brand: 1 }; console.log(id.replace("-", "$$"));`, "a$$b$$c"],
    [
      `const seen = new Set([1]); const added = seen.add(1); if (added) console.log("new"); if (!added) console.log("old");`,
      "old",
    ],
    [`console.log(new Date(0).toISOString().slice(0, 10).replace("-", ""));`, "19700101"],
    [`const f = (s: string) => (s.startsWith("a") ? s.replace("-", "") : s); console.log(f("a--"));`, "a"],
    [`const f = (s: string) => (s.startsWith("-") ? s : s.replace("-", "")); console.log(f("a--"));`, "a"],
    [`let s: string = "aabb"; for (const p of ["a", "b"]) s = s.replace(p, "."); console.log(s);`, "...."],
    [`for (let s of ["a--"]) { s = s.replace("-", ""); console.log(s); }`, "a"],
    [`let s: string; for (const line of ["a--"]) { s = line; s = s.replace("-", ""); console.log(s); }`, "a"],
  ],
  reported: [
    [
      `class Seen extends Set<number> { isOld(n: number) { return !super.add(n); } }`,
      "counts as true even if the element was already there",
    ],
    [`declare const names: string[] | null; Stream.of(names);`, "Stream.from(array)"],
    [`declare const s: string; s.replace("{n}", String(1));`, "replaceAll(pattern, () => replacement)"],
    [`declare const s: string; s.replace("?", s.trim());`, "a regular expression without the g flag"],
  ],
  silent: [
    `const seen = new Set<number>(); seen.add(1).add(2); const same = seen.add(3); [1].forEach((n) => seen.add(n)); [1].reduce((s, n) => s.add(n), seen); same.size > 0 && seen.add(4);`,
    `const seen = new Set<number>(); [1].filter((n) => !seen.has(n) && seen.add(n)); [1].filter((n) => { if (seen.has(n)) return false; return seen.add(n); });`,
    `if (new PriorityQueue<number>().add(1) || Collections.add(new Set<number>(), 1)) {}`,
    `const names = ["a"]; Stream.of(...names); Stream.of(names, names); Stream.of<string[]>(names); Stream.of(["a"]); Stream.from(names); Stream.of(names[0]); Optional.of(names);`,
    `const names = ["a"]; Stream.of(names).flatMap((all) => Stream.from(all)); const one: Stream<string[]> = Stream.of(names); const pair = ["a", 1] as const; Stream.of(pair);`,
    `class Stream { static of(x: unknown) {} } const names = ["a"]; Stream.of(names); Array.of(names);`,
    `declare const s: string, anything: any; s.replace(/-/, "+"); s.replaceAll("-", "+"); s.replace("-", () => "+"); "a-b".replace("-", "+"); anything.replace("a", "b");`,
    `({ replace(a: string, b: string) {} }).replace("a", "b");`,
    `const sets = new Map<string, Set<string>>(); if (!sets.get("a")?.add("b")) sets.set("a", new Set(["b"]));`,
    `const same = new Set<number>().add(1); if (same) console.log(same.size);`,
    `declare const h: string, p: string; h.startsWith("Bearer ") ? h.replace("Bearer ", "") : h; if (h && h.startsWith(p)) { h.replace(p, ""); } h.startsWith(p) && h.replace(p, "");`,
    `new Date().toISOString().replace("T", " ").replace("Z", ""); new Date().toISOString().slice(0, 19).replace("T", " ");`,
    `function fill(sql: string, ps: string[], mark: string) { for (const p of ps) sql = sql.replace("?", p); ps.forEach((p) => { sql = sql.replace(mark, p); }); }`,
  ],
};

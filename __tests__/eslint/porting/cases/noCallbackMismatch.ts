import type { Cases } from "../cases.js";

export const noCallbackMismatch: Cases = {
  mended: [
    [`["a"].forEach(console.log);`, "a"],
    [`console.log(["7", "7"].map(Integer.parseInt));`, "[7, 7]"],
    [`console.log(["7", "7"].map(Integer.valueOf));`, "[7, 7]"],
    [
      `const element = parseInt; const parse = <L extends readonly string[]>(all: L | null) => all?.map(element); console.log(parse(["7", "7"]));`,
      "[7, 7]",
    ],
    [
      `class Row extends Array<string> {} const row = new Row(); row.push("a", "b"); const pad = (s: string, width = 2) => s.padEnd(width, "."); console.log(row.map(pad).join());`,
      "a.,b.",
    ],
    [
      `const add = (a: number, b: number, scale = 1) => a + b * scale; console.log([1, 2, 3].reduce(add, 0));`,
      "6",
    ],
    [`new Map([["a", 1]]).forEach((k, v) => console.log(k, v));`, "a 1"],
    [`new HashMap([["a", 1]]).forEach((key, count) => console.log(key + "=" + count));`, "a=1"],
    [
      `const show = <M extends ReadonlyMap<string, number>>(m: M) => m.forEach((key, value) => console.log(\`\${key}=\${value}\`)); show(new Map([["a", 1]]));`,
      "a=1",
    ],
    [`new TreeMap([["a", "b"]]).forEach((userKey, userValue) => console.log(userKey.toUpperCase()));`, "A"],
    [`console.log(Array.from(["7", "7"], Integer.parseInt));`, "[7, 7]"],
    [`console.log(Array.from(new Set(["7", "8"]), Integer.parseInt));`, "[7, 8]"],
    [
      `function pad(s: string): string; function pad(s: string, width: number): string; function pad(s: string, width = 2) { return s.padEnd(width, "."); } console.log(["a"].map(pad));`,
      "[a.]",
    ],
  ],
  reported: [
    [`const logger = () => console; ["a"].forEach(logger().log);`, "(element) => logger().log(element)"],
    [
      `function f(o: { log?: typeof console.log }) { if (o.log) ["a"].forEach(o.log); }`,
      "(element) => o.log(element)",
    ],
    [
      `const isLong = (s: unknown, least = 2): s is string => true; [1, "a"].filter(isLong);`,
      "(element) => isLong(element)",
    ],
    [
      `declare const m: Map<string, number> | null; m?.forEach((k, v) => console.log(k, v));`,
      "Maps.forEach(map, (k, v) => …)",
    ],
    [`new Map([["a", 1]]).forEach((k, v) => k.toFixed());`, "k is the value and v is the key"],
  ],
  silent: [
    `["1"].map(Number); [1].map(String); [0].filter(Boolean); [1].map(Math.abs); [1].reduce(Integer.sum); [1].map(Optional.of);`,
    `["7"].map((s) => Integer.parseInt(s)); ["7"].map(Function.from(parseInt).toFunction());`,
    `Stream.of("7").map(Integer.parseInt).forEach(console.log); Collections.forEach(["a"], console.log);`,
    `const label = (s: string, n: number) => s + n, other = (s: string, index = 0) => s + index; ["a"].map(label); ["a"].map(other);`,
    `declare const wrapped: (...args: [text: string]) => void, anything: any; ["a"].forEach(wrapped); ["a"].forEach(anything);`,
    `["a"].forEach(console.log, console);`,
    `const m = new Map([["a", 1]]); m.forEach((v, k) => {}); m.forEach((k) => {}); m.forEach((k, v, all) => {}); m.forEach((count, value) => {}); Maps.forEach(m, (k, v) => {});`,
    `const keysByUser = new Map([["ann", "x1"]]); keysByUser.forEach((key, user) => {}); new Map([[1, 2]]).forEach((newKey, oldKey) => {});`,
    `class Map { forEach(f: (k: string, v: number) => void) {} } new Map().forEach((k, v) => {}); [1].forEach((k, v) => {});`,
    `const a = (s: string, rowIndex?: number) => s, b = (s: string, position = 0) => s, c = (s: string, row_idx = 0) => s; ["a"].map(a); ["a"].map(b); ["a"].map(c);`,
    `function show(s: string): string; function show(n: number, digits: number): string; function show(x: unknown, digits?: number) { return ""; } ["a"].map(show);`,
    `Array.from(["7"], Number); Array.from(["7"], (s) => Integer.parseInt(s)); ({ from(a: string[], f: unknown) {} }).from(["7"], parseInt);`,
  ],
};

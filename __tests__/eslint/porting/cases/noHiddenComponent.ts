import type { Cases } from "../cases.js";

export const noHiddenComponent: Cases = {
  mended: [
    [
      `class Money extends Record { #cents: number; constructor(readonly unit: string, cents: number) { super(); if (cents < 0) throw new Error(); this.#cents = cents; } plus(o: Money) { return this.#cents + o.#cents; } }
console.log(new Money("a", 1).equals(new Money("a", 2)), new Money("a", 1).plus(new Money("a", 2)));`,
      "false 3",
    ],
    [
      `import { Record as R } from "java-function"; abstract class Base extends R {}
const Box = class<T> extends Base { readonly #items: T[] | null; constructor(readonly id = 0, { items }: { items: T[] }) { super(); this.#items = [...items]; } };
console.log(new Box(1, { items: [1] }).equals(new Box(1, { items: [2] })));`,
      "false",
    ],
    [
      `class Counter extends Record { #n = 0; constructor(readonly id: number, n = 0) { super(); if (id > 0) { this.#n = n; } } next() { this.#n++; } }
console.log(new Counter(1, 1).equals(new Counter(1, 2)));`,
      "false",
    ],
    [
      `class Id extends Record { #c: number; constructor(c: number) { super(); this.#c = c; } } class Other extends Record { c() {} } console.log(new Id(1).equals(new Id(2)));`,
      "false",
    ],
  ],
  reported: [
    [
      `class Team extends Record { #names: string[]; constructor(names: string[]) { super(); this.#names = names; } names() { return [...this.#names]; } }`,
      'with another name than the member "names"',
    ],
    [
      `class Id extends Record { #n: number; constructor(n: number) { super(); this.#n = n; } static is(o: object) { return #n in o; } }`,
      "private readonly field",
    ],
    [
      `class Id<T> extends Record { #c: T; constructor(c: T) { super(); this.#c = c; } } class Child extends Id<number> {} const Grandchild = class extends Child { c() {} };`,
      'with another name than the member "c"',
    ],
  ],
  silent: [
    `class Text extends Record { #size: number; constructor(readonly text = "") { super(); this.#size = text.length; } }`,
    `class Text extends Record { #size: number; text: string; constructor(text: string) { super(); this.text = text; this.#size = text.length; } }`,
    `class Arrow extends Point { #length: number; constructor(x: number, y: number) { super(x, y); this.#length = Math.hypot(x, y); } }`,
    `class Text extends Record { #cache = new Map<string, number>(); #made: number; constructor(private readonly text: string) { super(); this.#made = 1; } }`,
    `class Id extends Record { #n: number; constructor(n: number) { super(); this.#n = n; } equals(o: unknown) { return o instanceof Id && o.#n === this.#n; } }`,
    `class Record { equals(o: unknown) { return true; } } class Id extends Record { #n: number; constructor(n: number) { super(); this.#n = n; } }`,
  ],
};

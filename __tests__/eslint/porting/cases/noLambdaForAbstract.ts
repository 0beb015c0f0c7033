import type { Cases } from "../cases.js";

export const noLambdaForAbstract: Cases = {
  mended: [],
  reported: [
    [
      `abstract class Door extends Functional("open") { abstract open(): void; abstract shut(): void; } Door.from(() => {});`,
      "Door has 2 abstract methods (open, shut)",
    ],
    [
      `abstract class Rule extends Predicate<string> { protected abstract name(): string; } const Alias = Rule; const test = (s: string) => true; Alias.of(test);`,
      "(name, test)",
    ],
    [
      `abstract class Pipe<T> extends Functional("put") { declare static from: <T>(f: (x: T) => void) => Pipe<T>; abstract put(x: T): void; abstract end(): void; }
abstract class Child<T> extends Pipe<T> {} declare const type: typeof Child | null; type?.from((x: string) => {});`,
      "Write a subclass",
    ],
  ],
  silent: [
    `Predicate.from((s: string) => true); Array.from([1]); Stream.of(() => 1);`,
    `abstract class Door extends Functional("open") { abstract open(): void; abstract equals(o: unknown): boolean; abstract hashCode(): number; abstract toString(): string; abstract lock?(): void; } Door.from(() => {});`,
    `abstract class Door extends Functional("open") { abstract open(): void; abstract shut(): void; } abstract class Gate extends Door { shut() {} } Gate.from(() => {});`,
    `abstract class Door extends Functional("open") { abstract open(): void; abstract shut(): void; } declare const door: Door; Door.from(door); Object.assign(Door.from(() => {}), { shut() {} });`,
    `abstract class Door extends Functional("open") { abstract open(): void; abstract shut(): void; static of(f: () => void) { return 1; } } Door.of(() => {});`,
    `abstract class Door { declare static from: (f: () => void) => Door; abstract open(): void; abstract shut(): void; } Door.from(() => {});`,
  ],
};

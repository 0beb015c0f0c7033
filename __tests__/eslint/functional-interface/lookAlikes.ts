const IMPORT = 'import { Functional, FunctionalInterface, type LikeOf } from "java-function";\n';
const RULE = `${IMPORT}abstract class Rule<T> extends Functional("holds") {
  declare static from: <T>(lambda: LikeOf<Rule<T>>) => Rule<T>; abstract holds(value: T): boolean; }\n`;

/** Classes whose comments or parameter names would mislead a rule that searched the text, each with its right report. */
export const LOOK_ALIKES: [code: string, report: RegExp | undefined][] = [
  [
    `${IMPORT}@FunctionalInterface abstract class Pool<T> extends Functional("next", { defaults: ["size"] }) {
      abstract next(value: T): T; size() { /* this is handy */ return "text".length; } }`,
    undefined,
  ],
  [
    `${IMPORT}@FunctionalInterface abstract class Job extends Functional("run") { abstract run(): void;
      static from(text: string) { /* not super.from */ return "text"; } static of(count: number) { return count; } }`,
    /has no static method that creates/,
  ],
  [
    `${RULE}@FunctionalInterface abstract class Liked extends Rule<number> { static from(minLikes: number) { return "text"; } }`,
    /does not accept a lambda/,
  ],
  [
    `${RULE}@FunctionalInterface abstract class Liked extends Rule<number> {
      static from(count: (value: number) => boolean) { return super.from(count); } }`,
    undefined,
  ],
  [
    `${IMPORT}abstract class Old extends Functional("take") { abstract take(a: (text: string) => void): void; }
    @FunctionalInterface({ method: "give", defaults: ["take"] }) abstract class New extends Old {
      take(a: (text: string) => void): void {} abstract give(b: (value: string) => void): void; }`,
    undefined,
  ],
];

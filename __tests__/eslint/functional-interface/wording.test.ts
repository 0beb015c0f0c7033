// The rule goes by the syntax tree: comments, the contents of strings and the names of parameters are nothing to it.
import fc from "fast-check";
import { PARSERS } from "../parsers.js";
import { family, filesOf } from "./families.js";
import { type Files, Project } from "./project.js";

const IMPORT = 'import { Functional, FunctionalInterface, type LikeOf } from "java-function";\n';
const LINE = `${IMPORT}abstract class Rule<T> extends Functional("holds") {
  declare static from: <T>(lambda: LikeOf<Rule<T>>) => Rule<T>; abstract holds(value: T): boolean; }\n`;

/** Each was once misjudged, or is the twin of one that was. */
const WRITTEN: [code: string, report: RegExp | undefined][] = [
  [
    `${IMPORT}@FunctionalInterface abstract class Pool<T> extends Functional("next", { defaults: ["size"] }) {
      abstract next(value: T): T; size() { /* this is handy */ return "text".length; } }`,
    undefined,
  ],
  [
    `${IMPORT}@FunctionalInterface abstract class Job extends Functional("run") { abstract run(): void;
      static from(text: string) { /* not super.from */ return "text"; } static of(count: number) { return count; } }`,
    /has no factory/,
  ],
  [
    `${LINE}@FunctionalInterface abstract class Liked extends Rule<number> { static from(minLikes: number) { return "text"; } }`,
    /takes no lambda/,
  ],
  [
    `${LINE}@FunctionalInterface abstract class Liked extends Rule<number> {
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

const WORDS = [
  "this",
  "T",
  "R",
  "super.from",
  "LikeOf",
  "lambda",
  "any",
  "unknown",
  "()",
  "(this:",
  "=>",
  "{",
  "<",
];
const NAMES = ["lambda", "minLikes", "any", "unknown", "never", "LikeThis", "aLambda", "x"];

const noise = fc.record({
  phrases: fc.array(
    fc.subarray(WORDS).map((words) => words.join(" ")),
    { minLength: 7, maxLength: 7 },
  ),
  names: fc.shuffledSubarray(NAMES, { minLength: NAMES.length }),
});
type Noise = typeof noise extends fc.Arbitrary<infer T> ? T : never;

const PARAMETERS = ["a", "b", "text", "other", "value", "count", "lambda", "minLikes"];

/** Renames the parameters, fills the strings that are no names, and puts a comment after each bracket and colon. */
function reworded(code: string, { phrases, names }: Noise) {
  let next = 0;
  const phrase = () => phrases[next++ % phrases.length];
  return code
    .replace(
      new RegExp(`(?<!")\\b(${PARAMETERS.join("|")})\\b`, "g"),
      (name) => names[PARAMETERS.indexOf(name)],
    )
    .replace(/\/\*.*?\*\/|"text"|[({<:]/g, (token) =>
      token === '"text"' ? `"${phrase()}"` : `${token.length > 1 ? "" : token} /* ${phrase()} */ `,
    );
}

describe.each(PARSERS)("under the parser of %s", (_, languageOptions) => {
  const reportsOn = (files: Files) => new Project(files, () => languageOptions).reports();

  test.each(WRITTEN)("%s", (code, report) => {
    const [messages] = reportsOn({ "file.ts": code });
    expect(messages.map(({ message }) => message)).toEqual(report ? [expect.stringMatching(report)] : []);
  });

  test("rewording a class changes no report, before the fix or after it", () => {
    const generated = fc
      .sample(family, { seed: 36, numRuns: 25, unbiased: true })
      .flatMap((it, i) => Object.entries(filesOf(it, `${i}`).files))
      .filter(([name]) => !name.endsWith("main.ts"));
    const written = [0, 1, 2, 3].flatMap((i) => WRITTEN.map(([code], j) => [`${i}-${j}.ts`, code]));
    const fixed = new Project(Object.fromEntries(generated));
    fixed.fix();

    for (const files of [[...generated, ...written], Object.entries(fixed.files)]) {
      const noises = fc.sample(noise, { seed: 36, numRuns: files.length, unbiased: true });
      const verdictsOn = (files: string[][]) =>
        reportsOn(Object.fromEntries(files)).map((messages) => messages.map(({ messageId }) => messageId));
      const verdicts = verdictsOn(files);
      expect(verdicts.flat()).not.toContain(undefined);
      expect(verdictsOn(files.map(([name, code], i) => [name, reworded(code, noises[i])]))).toEqual(verdicts);
    }
  }, 120_000);
});

test("in a declaration file, only a static that takes a lambda counts as a factory", () => {
  const reportsUnder = (statics: string) =>
    new Project({
      "parent.d.ts": `import { Functional, LikeOf } from "java-function";
        declare const Base: Functional<"run">;
        type Work = () => void;
        export declare abstract class Job extends Base { abstract run(): void; ${statics} }`,
      "child.ts": `import { FunctionalInterface } from "java-function"; import { Job } from "./parent.js";
        @FunctionalInterface export abstract class Chore extends Job {}`,
    }).fix();
  const none = [expect.stringMatching(/has no factory for a lambda/)];
  expect(reportsUnder("static from(lambda: string): Job; static of(minLikes: number): Job;")).toEqual(none);
  expect(reportsUnder("static from: (lambda: string) => Job; static of: (n: number) => Job;")).toEqual(none);
  expect(reportsUnder("static from(job: LikeOf<Job>): Job; static of(n: number): Job;")).toEqual([]);
  expect(reportsUnder("static from(job: Work): Job; static of(n: number): Job;")).toEqual([]);
});

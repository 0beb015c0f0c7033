// The rule reads only the syntax tree, so comments, strings and the names of parameters must change no report.
import fc from "fast-check";
import { PARSERS } from "../parsers.js";
import { family, filesOf } from "./families.js";
import { LOOK_ALIKES } from "./lookAlikes.js";
import { type Files, Project } from "./project.js";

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

  test("rewording a class changes no report, before the fix or after it", () => {
    const generated = fc
      .sample(family, { seed: 36, numRuns: 25, unbiased: true })
      .flatMap((it, i) => Object.entries(filesOf(it, `${i}`).files))
      .filter(([name]) => !name.endsWith("main.ts"));
    const written = [0, 1, 2, 3].flatMap((i) => LOOK_ALIKES.map(([code], j) => [`${i}-${j}.ts`, code]));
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

// How the rule tells a factory from another static. Comments, strings and the names of parameters must not matter.
import { PARSERS } from "../../parsers.js";
import { LOOK_ALIKES } from "../lookAlikes.js";
import { Project } from "../project.js";

describe.each(PARSERS)("under the parser of %s", (_, languageOptions) => {
  test.each(LOOK_ALIKES)("%s", (code, report) => {
    const [messages] = new Project({ "file.ts": code }, () => languageOptions).reports();
    expect(messages.map(({ message }) => message)).toEqual(report ? [expect.stringMatching(report)] : []);
  });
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
  const none = [expect.stringMatching(/has no static method that creates/)];
  expect(reportsUnder("static from(lambda: string): Job; static of(minLikes: number): Job;")).toEqual(none);
  expect(reportsUnder("static from: (lambda: string) => Job; static of: (n: number) => Job;")).toEqual(none);
  expect(reportsUnder("static from(job: LikeOf<Job>): Job; static of(n: number): Job;")).toEqual([]);
  expect(reportsUnder("static from(job: Work): Job; static of(n: number): Job;")).toEqual([]);
});

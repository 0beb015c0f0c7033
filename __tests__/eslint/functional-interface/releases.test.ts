// Code that an earlier release's fix wrote, and that compiled. recordFixes.ts has recorded it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { type Files, Project } from "./project.js";

const folder = join(__dirname, "fixedByReleases");

test.each(readdirSync(folder))(
  "each family of %s still compiles after this fix",
  (recording) => {
    const families: Files[] = JSON.parse(gunzipSync(readFileSync(join(folder, recording))).toString());
    const project = new Project(Object.assign({}, ...families));
    project.fix(families.flatMap((files) => Object.keys(files).filter((name) => !name.endsWith("main.ts"))));

    const changed = families.filter((files) =>
      Object.keys(files).some((name) => files[name] !== project.files[name]),
    );
    expect(families.length).toBeGreaterThan(50);
    expect(project.compile({}, changed.flatMap(Object.keys)).errors.slice(0, 3)).toEqual([]);
  },
  600_000,
);

const RULE = `import { Functional, FunctionalInterface } from "java-function";
  @FunctionalInterface export abstract class Rule<T> extends Functional("holds", { defaults: ["fails"] }) {
    abstract holds(value: T): boolean;
    fails(value: T): boolean { return !this.holds(value); }
  }\n`;
const childOf = (decorator: string) => `import type { LikeOf } from "java-function";
  ${decorator} export abstract class Named extends Rule<string> {
    declare static from: (lambda: LikeOf<Named>) => Named;
  }
  export const named: Named = Named.from((name) => name.length > 0);`;

test("a child's plain line is redeclared when its parent gets one: in one file or in two, decorated or not", () => {
  const project = new Project({
    "together.ts": RULE + childOf("@FunctionalInterface"),
    "parent.ts": RULE,
    "child.ts": `import { Rule } from "./parent.js";\n${childOf("")}`,
  });
  expect(project.fix()).toEqual([]);
  expect(Object.values(project.files).map((text) => text.includes("from: Redeclared<("))).toEqual([
    true,
    false,
    true,
  ]);
  expect(project.compile().errors).toEqual([]);
}, 60_000);

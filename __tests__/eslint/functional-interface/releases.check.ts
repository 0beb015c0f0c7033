// Code that compiled with an earlier release must compile after today's fix. recordFixes.ts writes fixedByReleases/.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { type Files, Project } from "./project.js";

const folder = join(__dirname, "fixedByReleases");

// Every family is compiled, even if today's fix leaves it unchanged, because a change to the library's types could
// break it too. Two releases whose fix wrote the same code have the same recording, which is checked once.
const recordings = new Map<string, string[]>();
for (const name of readdirSync(folder)) {
  const json = gunzipSync(readFileSync(join(folder, name))).toString();
  recordings.set(json, [...(recordings.get(json) ?? []), name.replace(".json.gz", "")]);
}

test.each([...recordings].map(([json, releases]) => ({ json, releases: releases.join(" and ") })))(
  "each family that the fix of $releases wrote still compiles after today's fix",
  ({ json }) => {
    const families: Files[] = JSON.parse(json);
    const project = new Project(Object.assign({}, ...families));
    project.fix(families.flatMap((files) => Object.keys(files).filter((name) => !name.endsWith("main.ts"))));

    expect(families.length).toBeGreaterThan(50);
    expect(project.compile().errors.slice(0, 3)).toEqual([]);
  },
  600_000,
);

test("in the programs of each release, the fix adds only declarations of from, and all that compiled still does", () => {
  const released = join(__dirname, "../../package/snapshots/released");
  const files = (readdirSync(released, { recursive: true }) as string[])
    .filter((name) => name.endsWith(".ts"))
    .map((name) => [name, readFileSync(join(released, name), "utf8")]);
  const programs = files.filter(
    ([name, text]) => /examples|manual/.test(name) && !text.includes("@ts-expect-error"),
  );
  const project = new Project(Object.fromEntries(programs));
  expect(programs.length).toBeGreaterThan(50);
  // One example calls the decorator on two wrong classes, to show the errors.
  const shown = [
    "Lamp has no abstract method, but a functional interface has exactly one. Make one method abstract, or remove @FunctionalInterface.",
    "Door has 2 abstract methods (open, shut), but a functional interface has exactly one. Keep one of them abstract, and implement or remove the rest.",
  ];
  expect(project.fix()).toEqual(programs.flatMap(([name]) => (name.endsWith("refusals.ts") ? shown : [])));
  const withoutDeclarations = (text: string) =>
    text.replace(/^import .*|^ *declare static from: Functional<.*\n\n/gm, "");
  expect(Object.values(project.files).map(withoutDeclarations)).toEqual(
    programs.map(([, text]) => withoutDeclarations(text)),
  );

  const all = new Project(Object.fromEntries(files));
  const options = { noUnusedLocals: false, lib: ["lib.esnext.d.ts", "lib.dom.d.ts"] };
  const paths = {
    "*": [join(__dirname, "../../../node_modules/*")],
    "java-function": [join(__dirname, "../../../src/index.ts")],
  };
  const errors = (project: Project, names: string[]) =>
    project
      .compile({ ...options, paths }, names)
      .errors.map((error) => error.replace(/^[^]*\n\d+: /, ""))
      .filter((error) => !error.startsWith("Unused '@ts-expect-error'"));
  all.fix(files.map(([name]) => name).filter((name) => !(name in project.files)));
  const fixed = new Project({ ...all.files, ...project.files });
  // Only a program that the fix has changed, or that imports another, can compile differently.
  const changed = files
    .filter(([name, text]) => fixed.files[name] !== text || text.includes('from "./'))
    .map(([name]) => name);
  expect(changed).not.toEqual([]);
  expect(errors(fixed, changed)).toEqual(errors(new Project(Object.fromEntries(files)), changed));
}, 120_000);

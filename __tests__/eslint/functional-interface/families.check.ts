import fc from "fast-check";
import { family, filesOf } from "./families.js";
import { Project } from "./project.js";

const numRuns = Number(process.env.FAMILIES ?? 120);

const SAYS_WHAT_TO_RENAME =
  /Rename one of the two\.$|does not accept a lambda, .* Rename this static member\.$/;

test(`${numRuns} families of interfaces written as in Java run after one fix, or are told what to write`, () => {
  const families = fc
    .sample(family, { seed: 25, numRuns, unbiased: true })
    .map((it, i) => filesOf(it, `${i}`));
  const project = new Project(Object.assign({}, ...families.map(({ files }) => files)));
  const familyOf = (name: string) => parseInt(name);

  const published = families.flatMap((it) => it.published);
  const reports = project.fixAndAccept(published);
  project.build(published);
  reports.push(...project.fixAndAccept());
  const unexpected = reports.filter(
    ({ name, message }) => !families[familyOf(name)].mayBeRefused || !SAYS_WHAT_TO_RENAME.test(message),
  );
  expect(unexpected).toEqual([]);
  const fixed = project.files;
  project.fix();
  expect(project.files).toEqual(fixed);

  const refused = new Set(reports.map(({ name }) => familyOf(name)));
  expect(refused.size).toBeLessThan(numRuns / 3);
  const sound = Object.keys(fixed).filter((name) => name.endsWith(".ts") && !refused.has(familyOf(name)));
  const { errors, require } = project.compile({}, sound);
  expect(errors.slice(0, 3)).toEqual([]);
  for (const i of [...families.keys()].filter((i) => !refused.has(i))) {
    const checks = require(`${i}/main.ts`).checks as [unknown, unknown][];
    expect([i, checks.map(([actual]) => actual)]).toEqual([i, checks.map(([, expected]) => expected)]);
  }
}, 3_600_000);

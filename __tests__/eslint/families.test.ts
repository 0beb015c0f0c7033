import fc from "fast-check";
import { family, filesOf } from "./families.js";
import { Project } from "./project.js";

const numRuns = Number(process.env.FAMILIES ?? 120);

test(`${numRuns} families of interfaces written as in Java compile and run after one fix`, () => {
  const families = fc.sample(family, { seed: 25, numRuns, unbiased: true });
  const project = new Project(Object.assign({}, ...families.map((family, i) => filesOf(family, `${i}`))));

  expect(project.fix()).toEqual([]);
  const fixed = project.files;
  expect(project.fix()).toEqual([]);
  expect(project.files).toEqual(fixed);

  const { errors, require } = project.compile();
  expect(errors.slice(0, 3)).toEqual([]);
  for (const i of families.keys()) {
    const checks = require(`${i}/main.ts`).checks as [unknown, unknown][];
    expect([i, checks.map(([actual]) => actual)]).toEqual([i, checks.map(([, expected]) => expected)]);
  }
}, 3_600_000);

// The type cases against the source. `npm run test:package` runs them against the package, on three compilers.
import { errorsIn } from "../compile.js";

const { caseFiles, wrongVerdicts } = jest.requireActual("./cases.cjs");

test("each of the type cases compiles or is refused, as its title says", () => {
  const cases: Record<string, string> = caseFiles();
  const sources = Object.entries(cases).map(([file, code]) => ({ name: `docs/${file}`, code }));
  const output = errorsIn(sources, { noImplicitOverride: false, isolatedModules: false }).join("\n");
  expect(sources.length).toBeGreaterThan(330);
  expect(wrongVerdicts(Object.keys(cases), output)).toEqual([]);
}, 120_000);

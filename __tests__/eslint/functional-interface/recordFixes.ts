// Records what the fix of a release writes for generated families of interfaces. releases.check.ts reads the result.
// Run it at each release, before the version changes:
//
//   npm run build
//   npx tsx __tests__/eslint/functional-interface/recordFixes.ts .
//
// The argument is the root of any built copy of the package. The result is fixedByReleases/<its version>.json.gz.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { family, filesOf } from "./families.js";
import { Project } from "./project.js";

const plugin = createRequire(__filename)(resolve(process.argv[2] ?? ".", "dist/eslint/index.cjs"));
const families = fc
  .sample(family, { seed: 33, numRuns: 400, unbiased: true })
  .filter(({ levels }) => levels.length > 1)
  .map((it, i) => filesOf({ ...it, isPublished: false }, `${i}`).files);
const project = new Project(Object.assign({}, ...families));
project.recommended = plugin.configs.recommended;
project.fix();

// A family is kept if its interfaces compile, and its program too if that does.
const { refused } = project.compile();
const sound = families
  .map((files) => Object.keys(files))
  .filter((names) => !names.some((name) => refused.includes(name) && !name.endsWith("main.ts")))
  .map((names) => names.filter((name) => !refused.includes(name)).map((name) => [name, project.files[name]]));
const recording = join(__dirname, "fixedByReleases", `${plugin.meta.version}.json.gz`);
writeFileSync(recording, gzipSync(JSON.stringify(sound.map(Object.fromEntries))));
console.log(`${sound.length} of ${families.length} families compile`);

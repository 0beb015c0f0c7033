import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A job may need an export that an older build lacks. */
const hasExport = (build, name) => readFileSync(join(build, "dist/index.mjs"), "utf8").includes(` ${name},`);

/** Loads the jobs. Each `copy` has lambdas and call sites of its own, as another part of a program would. */
export async function loadJobs(copy) {
  const modules = ["calls", "sorting", "streams", "records", "optional", "creation"].map(
    (name) => import(`./${name}.mjs?copy=${copy}`),
  );
  const jobs = (await Promise.all(modules)).flatMap((module) => module.default);
  for (const { contenders, needs } of jobs) {
    if (process.env.BASELINE && (!needs || hasExport(process.env.BASELINE, needs))) {
      contenders.baseline = contenders["java-function"];
    }
  }
  return jobs;
}

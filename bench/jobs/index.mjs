/** Loads the jobs. Each `copy` has lambdas and call sites of its own, as another part of a program would. */
export async function loadJobs(copy) {
  const modules = ["calls", "sorting", "streams", "optional", "creation"].map(
    (name) => import(`./${name}.mjs?copy=${copy}`),
  );
  const jobs = (await Promise.all(modules)).flatMap((module) => module.default);
  for (const { contenders } of jobs) {
    if (process.env.BASELINE) contenders.baseline = contenders["java-function"];
  }
  return jobs;
}

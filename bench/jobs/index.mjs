/** Loads the jobs. Each `copy` has lambdas and call sites of its own, as another part of a program would. */
export async function loadJobs(copy) {
  const modules = ["calls", "sorting", "streams", "creation"].map(
    (name) => import(`./${name}.mjs?copy=${copy}`),
  );
  return (await Promise.all(modules)).flatMap((module) => module.default);
}

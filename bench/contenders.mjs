// How to load each contender. A process loads only its own.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const main = async (name) => (await import(name)).default;

export const contenders = {
  "java-function": () => import("../dist/index.mjs"),
  baseline: () => import(pathToFileURL(resolve(process.env.BASELINE, "dist/index.mjs"))),
  "passed lambdas": () => import("./closures.mjs"),
  "object literal": () => import("./closures.mjs"),
  "by hand": () => undefined,
  "array methods": () => undefined,
  closures: () => import("./closures.mjs"),
  Effect: async () => ({
    ...(await import("effect/Function")),
    Order: await import("effect/Order"),
    Predicate: await import("effect/Predicate"),
  }),
  lodash: () => main("lodash"),
  Ramda: () => import("ramda"),
  Remeda: () => import("remeda"),
  "lazy.js": () => main("lazy.js"),
  iterare: () => import("iterare"),
  sequency: () => main("sequency"),
  "optional-js": () => main("optional-js"),
  streamjs: () => main("streamjs"),
};

/** Another build of this library, and code written for the one job. None counts as the fastest peer. */
export const yardsticks = ["baseline", "passed lambdas", "object literal", "by hand", "array methods"];

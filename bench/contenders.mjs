// How to load each contender. A process loads only its own.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const main = async (name) => (await import(name)).default;

export const contenders = {
  "java-function": () => import("../dist/index.mjs"),
  baseline: () => import(pathToFileURL(resolve(process.env.BASELINE, "dist/index.mjs"))),
  "passed lambdas": () => import("./closures.mjs"),
  "by hand": () => undefined,
  "built in": () => undefined,
  closures: () => import("./closures.mjs"),
  Effect: async () => ({
    ...(await import("effect/Function")),
    Order: await import("effect/Order"),
    Predicate: await import("effect/Predicate"),
  }),
  Immutable: () => import("immutable"),
  "Effect's map": async () => ({
    Data: await import("effect/Data"),
    MutableHashMap: await import("effect/MutableHashMap"),
    Option: await import("effect/Option"),
  }),
  "joined strings": () => undefined,
  "plain Set": () => undefined,
  lodash: () => main("lodash"),
  "es-toolkit": () => import("es-toolkit"),
  Remeda: () => import("remeda"),
  "lazy.js": () => main("lazy.js"),
  sequency: () => main("sequency"),
  "optional-js": () => main("optional-js"),
  "sorted-btree": async () => (await main("sorted-btree")).default,
  "js-sdsl": () => import("js-sdsl"),
  "data-structure-typed": () => import("data-structure-typed"),
  tinyqueue: () => main("tinyqueue"),
  mnemonist: () => import("mnemonist"),
};

/** Another build of this library, the language itself, and code written for the one job. None counts as the fastest peer. */
export const yardsticks = [
  "baseline",
  "passed lambdas",
  "by hand",
  "built in",
  "joined strings",
  "plain Set",
];

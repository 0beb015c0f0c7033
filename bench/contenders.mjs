// How to load each contender. A process loads only its own.
const main = async (name) => (await import(name)).default;

export const contenders = {
  "java-function": () => import("../dist/index.mjs"),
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
  streamjs: () => main("streamjs"),
};

/** Code written for the one job. It is a yardstick, and never counts as the fastest peer. */
export const yardsticks = ["by hand", "array methods"];

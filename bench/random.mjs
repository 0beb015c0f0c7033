/** Returns a seeded source of whole numbers below a bound. */
export const randomBelow = (seed) => (bound) =>
  (((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32) * bound) | 0;

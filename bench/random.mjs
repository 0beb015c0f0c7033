/** Returns a seeded source of whole numbers below a bound. */
export const randomBelow = (seed) => (bound) =>
  (((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32) * bound) | 0;

/** Shuffles `items` in place, with random numbers from `below`, and returns them. */
export function shuffle(items, below) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = below(i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

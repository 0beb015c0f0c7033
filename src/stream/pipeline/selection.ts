/**
 * Selection: the first `count` of `n` elements in sorted order, without sorting them all.
 *
 * It keeps the best so far, and an element joins them only if it comes before the last, the threshold. That takes one
 * comparison for most elements, and n log `count` in all where each element beats those before it.
 */
export type Compare<T> = (a: T, b: T) => number;

/** Returns the elements in order, stably. It may reorder them in place. */
export type SortAll<T> = (elements: T[], compare: Compare<T>) => T[];

/** With this many more elements between two cuts, a short list is not sorted for each that comes. */
const SLACK = 32;

/**
 * Returns what the full sort would begin with, and leaves `elements` as they are. It gives undefined where `compare`
 * shows itself unsound, since only the full sort then pages through every element: where it does not tie a candidate
 * with itself, or answers NaN.
 */
export function selectFirst<T>(
  count: number,
  elements: readonly T[],
  compare: Compare<T>,
  sortAll: SortAll<T>,
): T[] | undefined {
  let isSound = true;
  const watched: Compare<T> = (a, b) => {
    const answer = compare(a, b);
    if (!(answer <= 0 || answer > 0)) isSound = false;
    return answer;
  };

  let best: T[] = [];
  for (let i = 0, { length } = elements; isSound && i < length; i++) {
    const element = elements[i];
    // In a tie the earlier element stays.
    if (i >= count && watched(element, best[count - 1]) >= 0) continue;
    if (!tiesWithItself(element, compare)) return undefined;
    if (count === 1) best[0] = element;
    else if (best.push(element) === count || best.length === 2 * count + SLACK) {
      best = sortAll(best, watched).slice(0, count);
    }
  }
  if (best.length > count) best = sortAll(best, watched).slice(0, count);
  return isSound ? best : undefined;
}

/** A full sort never asks this, so a comparator that refuses the question, as a duplicate, has done no wrong. */
function tiesWithItself<T>(element: T, compare: Compare<T>): boolean {
  try {
    return compare(element, element) === 0;
  } catch {
    return false;
  }
}

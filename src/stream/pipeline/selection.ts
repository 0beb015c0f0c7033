/**
 * Selects the first `count` of `n` elements in sorted order, without sorting them all.
 *
 * It keeps the best candidates so far. An element becomes a candidate only if it comes before the threshold,
 * which is the candidate at position `count`. Most elements take one comparison. The worst case, in which
 * each element comes before all earlier ones, takes O(n log `count`) comparisons.
 */
export type Compare<T> = (a: T, b: T) => number;

/** Returns the elements in order, stably. It may reorder them in place. */
export type SortAll<T> = (elements: T[], compare: Compare<T>) => T[];

/**
 * Extra candidates to collect before they are sorted and trimmed. Without them, a small `count` would cause a
 * sort for almost every candidate.
 */
const SLACK = 32;

/**
 * Returns the first `count` elements of the full sort, and does not modify `elements`.
 *
 * Returns undefined if `compare` proves inconsistent: it returns NaN, or does not return 0 for a candidate
 * and itself, as with `(a, b) => (a.due < b.due ? -1 : 1)`. The caller must then sort in full. Otherwise,
 * pages read with `skip` and `limit` could repeat or miss elements.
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
    // If the comparator returns 0, the earlier element stays, which keeps the selection stable.
    if (i >= count && watched(element, best[count - 1]) >= 0) continue;
    if (!comparesEqualToItself(element, compare)) return undefined;
    if (count === 1) best[0] = element;
    else if (best.push(element) === count || best.length === 2 * count + SLACK) {
      best = sortAll(best, watched).slice(0, count);
    }
  }
  if (best.length > count) best = sortAll(best, watched).slice(0, count);
  return isSound ? best : undefined;
}

/**
 * Whether `compare(element, element)` is 0. A full sort never makes this call, so a comparator may throw on
 * it, for example to report a duplicate. That error must not reach the user.
 */
function comparesEqualToItself<T>(element: T, compare: Compare<T>): boolean {
  try {
    return compare(element, element) === 0;
  } catch {
    return false;
  }
}

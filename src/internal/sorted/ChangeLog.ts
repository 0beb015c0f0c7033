const CHANGES_PER_LOG = 64;

/**
 * The ranks at which an index has changed, from which an iterator works out where to continue.
 *
 * A full log links to the next one. The index holds only the newest, so the others are garbage unless an unfinished
 * iterator still has to read them. A log holds no keys.
 */
export class ChangeLog {
  /** Two numbers for each change: the rank, and the number of keys that were added there, which is negative for a removal. */
  readonly numbers: number[] = [];
  next?: ChangeLog;

  /** Records a change, and returns the log for the next change. */
  add(rank: number, growth: number): ChangeLog {
    return this.numbers.push(rank, growth) < 2 * CHANGES_PER_LOG ? this : (this.next = new ChangeLog());
  }
}

/**
 * Follows the gap before `rank` through the changes in `log` from the index `position` on. Returns the ranks between which
 * the keys now lie that were added in that gap. The two are equal if there are none.
 */
export function followGap(rank: number, log: ChangeLog, position: number): [low: number, high: number] {
  let low = rank;
  let high = rank;
  for (let part: ChangeLog | undefined = log, i = position; part; part = part.next, i = 0) {
    for (; i < part.numbers.length; i += 2) {
      const at = part.numbers[i];
      const growth = part.numbers[i + 1];
      if (at < low) low = Math.max(at, low + growth);
      if (at <= high) high = Math.max(at, high + growth);
    }
  }
  return [low, high];
}

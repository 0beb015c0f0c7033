/** How many of the latest changes a log remembers. */
const CAPACITY = 128;

/**
 * The ranks at which an index has changed lately, from which an iterator works out where to continue. It
 * holds no keys.
 */
export class ChangeLog {
  /**
   * A ring buffer with two numbers for each change: its rank, and the number of keys added there, which may
   * be negative.
   */
  private readonly numbers: number[] = [];
  /**
   * The version of the index before the first change in the buffer, and the version at which an iterator last
   * used it.
   */
  private firstVersion = 0;
  private usedAt = -Infinity;

  /** Makes sure that the changes which follow `version` are recorded. */
  watchFrom(version: number): void {
    if (!this.remembers(this.usedAt, version)) this.firstVersion = version;
    this.usedAt = version;
  }

  /**
   * Records the change that follows `version`. When no iterator can need the log any more, it is emptied
   * instead.
   */
  add(version: number, rank: number, growth: number): void {
    if (this.remembers(this.usedAt, version + 1)) {
      const slot = this.slotOf(version);
      this.numbers[slot] = rank;
      this.numbers[slot + 1] = growth;
    } else if (this.numbers.length > 0) {
      this.numbers.length = 0;
    }
  }

  /**
   * Follows the gap before `rank` from the version `from` to the current version `to`. The keys that were
   * added in that gap now have the ranks from `low` up to, but excluding, `high`. Returns undefined if there
   * were too many changes.
   */
  followGap(rank: number, from: number, to: number): [low: number, high: number] | undefined {
    if (!this.remembers(from, to)) return undefined;
    let low = rank;
    let high = rank;
    for (let version = from; version < to; version++) {
      const at = this.numbers[this.slotOf(version)];
      const growth = this.numbers[this.slotOf(version) + 1];
      if (at < low) low = Math.max(at, low + growth);
      if (at <= high) high = Math.max(at, high + growth);
    }
    return [low, high];
  }

  private remembers(from: number, to: number): boolean {
    return to - from <= CAPACITY;
  }

  private slotOf(version: number): number {
    return 2 * ((version - this.firstVersion) % CAPACITY);
  }
}

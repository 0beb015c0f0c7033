import { INSPECT } from "../../core/inspection.js";
import { type ChangeLog, followGap } from "./ChangeLog.js";
import { AFTER, BEFORE, type Range } from "./Range.js";

/**
 * Iterates over a range, and returns what `itemOf` makes of each key. Like the iterator of a native `Set`, it has no
 * `return` method, so that it stays usable after a `break`.
 *
 * After keys were added or removed, it continues after its last key. It finds that place by rank, in the index's log of
 * changes. A search for the last key would go wrong under a comparator that never returns 0. It would also fail under
 * `(a, b) => scores.get(a) - scores.get(b)`, if the loop has deleted the key's score.
 */
export class RangeIterator<K, T> {
  /** The gap before the next key, and the gap after the last key of the range, at that `version` of the index. */
  private gap = 0;
  private end = 0;
  private version = -1;
  /** Where the changes after that version are recorded. It is undefined before the first key. */
  private log?: ChangeLog;
  private logPosition = 0;
  private lastKey?: K;

  constructor(
    /** It is undefined once the iteration has ended. */
    private range: Range<K> | undefined,
    private readonly itemOf: (key: K) => T,
  ) {}

  next(): IteratorResult<T, undefined> {
    const { range } = this;
    if (range !== undefined) {
      if (this.version !== range.index.version) this.findPlace(range);
      if ((this.end - this.gap) * range.direction > 0) {
        const key = (this.lastKey = range.keyBeside(this.gap, AFTER));
        this.gap += range.direction;
        return { value: this.itemOf(key), done: false };
      }
      this.range = this.log = this.lastKey = undefined;
    }
    return { value: undefined, done: true };
  }

  /** Keeps `console.log(set.values())` from printing the index. */
  [INSPECT](): string {
    return "[Sorted Iterator]";
  }

  /** If the comparator throws, the iterator stays as it was. */
  private findPlace(range: Range<K>): void {
    const end = range.edge(AFTER);
    this.gap = this.log ? this.gapAfterChanges(range, this.log) : range.edge(BEFORE);
    this.end = end;
    this.version = range.index.version;
    this.log = range.index.openLog();
    this.logPosition = this.log.numbers.length;
  }

  /** Only the keys that were added in the iterator's gap need a comparison, to tell whether they come after its last key. */
  private gapAfterChanges(range: Range<K>, log: ChangeLog): number {
    const [low, high] = followGap(this.gap, log, this.logPosition);
    const [first, last] = range.direction > 0 ? [low, high] : [high, low];
    let gap = first;
    while (gap !== last && !range.liesOn(AFTER, range.keyBeside(gap, AFTER), this.lastKey as K)) {
      gap += range.direction;
    }
    return gap;
  }
}

// The prototype of all built-in iterators supplies `[Symbol.iterator]`, and helpers such as `map` where the runtime has them.
// Node 20 has no global `Iterator` to extend.
Object.setPrototypeOf(
  RangeIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object,
);

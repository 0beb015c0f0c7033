/** How a loop reads a range, and keeps its place while keys are added and removed. */
import { hide } from "../collections/hidden.js";
import { AFTER, BEFORE, type Range } from "./Range.js";

/**
 * The prototype of the built-in iterators, which has `map` and the other helpers. Node 20 has no global
 * `Iterator`.
 */
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object;

/**
 * Returns an iterator over what `itemOf` makes of each key. Like that of a native `Set`, it shows no state,
 * and has no `return` method, so that it stays usable after a `break`.
 */
export function iteratorOver<K, T>(range: Range<K>, itemOf: (key: K) => T): IteratorObject<T, undefined> {
  const cursor = new Cursor(range, itemOf);
  return hide(Object.create(ITERATOR) as IteratorObject<T, undefined>, "next", () => cursor.next());
}

/**
 * After a change, a cursor continues after its last key. It finds that place by rank, in the index's log of
 * changes. A search for the key would go wrong under a comparator that never returns 0. It would also fail
 * under `(a, b) => scores.get(a) - scores.get(b)`, if the loop has deleted the key's score.
 */
class Cursor<K, T> {
  /** The gap before the next key, and the gap after the last key of the range, at that `version` of the index. */
  private gap = 0;
  private end = 0;
  /** It is -1 before the first key. */
  private version = -1;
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
      this.range = this.lastKey = undefined;
    }
    return { value: undefined, done: true };
  }

  /** If the comparator throws, the cursor stays as it was. */
  private findPlace(range: Range<K>): void {
    const end = range.edge(AFTER);
    this.gap = this.version < 0 ? range.edge(BEFORE) : this.gapAfterChanges(range, this.lastKey as K);
    this.end = end;
    this.version = range.index.watch();
  }

  private gapAfterChanges(range: Range<K>, lastKey: K): number {
    const added = range.index.followGap(this.gap, this.version);
    if (added === undefined) return range.gapAfter(lastKey);
    // Only the keys that were added in the cursor's own gap can lie on either side of its last key.
    const [first, last] = range.direction > 0 ? added : added.reverse();
    let gap = first;
    while (gap !== last && !range.liesOn(AFTER, range.keyBeside(gap, AFTER), lastKey)) gap += range.direction;
    return gap;
  }
}

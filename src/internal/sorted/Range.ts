import { IllegalArgumentException } from "../../lang/exceptions.js";
import { stringOf } from "../values/text.js";
import { type Bound, type Found, NONE, type Side, type Tree } from "./Tree.js";

/** The side of a key on which the earlier keys of a range lie, and that of the later ones. */
export const BEFORE: Side = -1;
export const AFTER: Side = 1;

/** The keys of a tree that lie between two bounds, in one direction. A whole map or set has a range with no bounds. */
export class Range<K> {
  private counted = { version: -1, size: 0 };

  constructor(
    readonly tree: Tree<K>,
    /** The direction of the tree in which this range runs from `start` to `end`. */
    readonly direction: Side = 1,
    private readonly start?: Bound<K>,
    private readonly end?: Bound<K>,
  ) {}

  /** It is counted once for each version of the tree, since a stream reads it after each element. */
  get size(): number {
    const { tree } = this;
    if (!this.start && !this.end) return tree.size;
    if (this.counted.version !== tree.version) {
      let size = 0;
      for (const one of this.items(() => 1)) size += one;
      this.counted = { version: tree.version, size };
    }
    return this.counted.size;
  }

  includes(key: K): boolean {
    return !this.isOutside(key, BEFORE) && !this.isOutside(key, AFTER);
  }

  /** Returns `key`, which is about to be put in. */
  require(key: K): K {
    if (this.includes(key)) return key;
    throw this.outOfRange(key);
  }

  /** Returns the first key, for `BEFORE`, or the last one. */
  outermost(side: Side): Found<K> {
    return this.nearestInside(this.boundOn(side), opposite(side));
  }

  /** Returns the nearest key on one `side` of `from`. */
  nearest(from: Bound<K>, side: Side): Found<K> {
    const behind = opposite(side);
    return this.isOutside(from.key, behind) ? this.outermost(behind) : this.nearestInside(from, side);
  }

  /** Gives what `itemOf` makes of each key. */
  items<T>(itemOf: (key: K) => T): Generator<T, undefined> {
    return this.tree.walk(this.start, this.direction, (key) => this.isOutside(key, AFTER), itemOf);
  }

  reversed(): Range<K> {
    return new Range(this.tree, opposite(this.direction), this.end, this.start);
  }

  /** Returns the part from `start` to `end`. Where one is missing, this range's bound stays. */
  part(start: Bound<K> | undefined, end: Bound<K> | undefined): Range<K> {
    for (const bound of [start, end]) {
      if (bound === undefined) continue;
      // A bound that excludes its key may stand on one that does too.
      const isOutside = (side: Side): boolean => this.isOutside(bound.key, side, !bound.isInclusive);
      if (isOutside(BEFORE) || isOutside(AFTER)) throw this.outOfRange(bound.key);
    }
    const [from, to] = [start ?? this.start, end ?? this.end];
    // A lone bound is compared with itself, so that one with no order is refused here.
    const answer = this.tree.compare((from ?? to)!.key, (to ?? from)!.key);
    if (from && to && answer * this.direction > 0) {
      throw new IllegalArgumentException(
        `A view cannot start at ${stringOf(from.key)}, which comes after its end at ${stringOf(to.key)}`,
      );
    }
    return new Range(this.tree, this.direction, from, to);
  }

  private boundOn(side: Side): Bound<K> | undefined {
    return side === BEFORE ? this.start : this.end;
  }

  /** Whether `key` lies beyond the bound on that `side`. */
  private isOutside(key: K, side: Side, mayTouch = false): boolean {
    const bound = this.boundOn(side);
    if (bound === undefined) return false;
    const distance = this.tree.compare(key, bound.key) * this.direction * side;
    return distance > 0 || (distance === 0 && !bound.isInclusive && !mayTouch);
  }

  private nearestInside(from: Bound<K> | undefined, side: Side): Found<K> {
    const key = this.tree.nearest(from, (side * this.direction) as Side);
    return key !== NONE && this.isOutside(key, side) ? NONE : key;
  }

  private outOfRange(key: K): IllegalArgumentException {
    const text = (word: string, bound?: Bound<K>): string =>
      bound ? ` ${word} ${stringOf(bound.key)} (${bound.isInclusive ? "inclusive" : "exclusive"})` : "";
    return new IllegalArgumentException(
      `The key ${stringOf(key)} is outside the view, which goes${text("from", this.start)}${text("to", this.end)}`,
    );
  }
}

const opposite = (side: Side): Side => -side as Side;

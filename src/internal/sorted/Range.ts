import { IllegalArgumentException } from "../../lang/exceptions.js";
import { stringOf } from "../values/text.js";
import type { SortedIndex } from "./SortedIndex.js";

/** Stands for "no key". Null and undefined cannot, because `Comparator.nullsFirst` allows them as keys. */
export const NONE = Symbol("no key");
export type Found<K> = K | typeof NONE;

/**
 * A side of a key in the order of a range. `BEFORE` is also the side of the range's first key, and `AFTER`
 * that of its last.
 */
export const BEFORE = -1;
export const AFTER = 1;
export type Side = typeof BEFORE | typeof AFTER;

/** A direction in the index: 1 towards the greater keys, and -1 towards the lesser. */
export type Direction = 1 | -1;

/** Where a range starts or ends. */
export interface Bound<K> {
  readonly key: K;
  readonly isInclusive: boolean;
}

/**
 * The keys of an index that lie between two bounds, in one direction. A whole map or set has a range with no
 * bounds.
 *
 * A gap is a place between two keys of the index. Gap 0 is below the least key, and gap `n` has `n` keys
 * below it.
 */
export class Range<K> {
  private counted = { version: -1, size: 0 };

  constructor(
    readonly index: SortedIndex<K>,
    readonly direction: Direction = 1,
    private readonly start?: Bound<K>,
    private readonly end?: Bound<K>,
  ) {}

  /**
   * It takes one search for each bound. The result is kept until the index changes, since a stream reads it
   * after each element.
   */
  get size(): number {
    const { index } = this;
    if (!this.start && !this.end) return index.size;
    if (this.counted.version !== index.version) {
      const size = Math.max(0, (this.edge(AFTER) - this.edge(BEFORE)) * this.direction);
      this.counted = { version: index.version, size };
    }
    return this.counted.size;
  }

  includes(key: K): boolean {
    return !this.isOutside(key, BEFORE) && !this.isOutside(key, AFTER);
  }

  /** Returns `key`, which is about to be added, or throws if it is outside this range. */
  require(key: K): K {
    if (this.includes(key)) return key;
    throw this.outOfRange(key);
  }

  /** Returns the gap before the first key, for `BEFORE`, or the gap after the last key. */
  edge(side: Side): number {
    const bound = this.boundOn(side);
    if (bound === undefined) return side === this.direction ? this.index.size : 0;
    return this.gapBeside(bound.key, bound.isInclusive ? side : opposite(side));
  }

  /** Returns the first key, for `BEFORE`, or the last key. */
  outermost(side: Side): Found<K> {
    return this.keyInside(this.edge(side), opposite(side));
  }

  /**
   * Returns the nearest key on one `side` of `key`. If `isInclusive`, that may be a key that compares as 0
   * with it.
   */
  nearest(key: K, side: Side, isInclusive: boolean): Found<K> {
    const behind = opposite(side);
    if (this.isOutside(key, behind)) return this.outermost(behind);
    return this.keyInside(this.gapBeside(key, isInclusive ? behind : side), side);
  }

  /**
   * Returns the gap after `key`, which may have been removed. If the comparator never returns 0, a search
   * would end beside all the keys of the same priority, so the key is looked for by reference first.
   */
  gapAfter(key: K): number {
    const rank = this.index.compare(key, key) === 0 ? -1 : this.index.rankOfIdentical(key);
    return rank < 0 ? this.gapBeside(key, AFTER) : this.direction > 0 ? rank + 1 : rank;
  }

  /** Returns the key of the index on one `side` of `gap`. There must be one. */
  keyBeside(gap: number, side: Side): K {
    return this.index.at(side === this.direction ? gap : gap - 1);
  }

  /**
   * Whether `key` lies on that `side` of `other`. Two keys that compare as 0 lie on neither side of each
   * other.
   */
  liesOn(side: Side, key: K, other: K): boolean {
    return key !== other && this.index.compare(key, other) * this.direction * side > 0;
  }

  reversed(): Range<K> {
    return new Range(this.index, opposite(this.direction), this.end, this.start);
  }

  /** Returns the part from `start` to `end`. Where one of them is undefined, this range's bound applies. */
  part(start: Bound<K> | undefined, end: Bound<K> | undefined): Range<K> {
    for (const bound of [start, end]) {
      if (bound === undefined) continue;
      // An exclusive bound may have the same key as an exclusive bound of this range: `headSet(5).headSet(5)`.
      const isOutside = (side: Side): boolean => this.isOutside(bound.key, side, !bound.isInclusive);
      if (isOutside(BEFORE) || isOutside(AFTER)) throw this.outOfRange(bound.key);
    }
    const [from, to] = [start ?? this.start, end ?? this.end];
    // A single bound is compared with itself, so that `headSet(null)` throws here and not at the first use of the view.
    const answer = this.index.compare((from ?? to)!.key, (to ?? from)!.key);
    if (from && to && answer * this.direction > 0) {
      throw new IllegalArgumentException(
        `A view cannot start at ${stringOf(from.key)}, which comes after its end at ${stringOf(to.key)}`,
      );
    }
    return new Range(this.index, this.direction, from, to);
  }

  private boundOn(side: Side): Bound<K> | undefined {
    return side === BEFORE ? this.start : this.end;
  }

  /**
   * Whether `key` lies beyond the bound on that `side`. The bound is the first argument of the comparator, as
   * in `edge`.
   */
  private isOutside(key: K, side: Side, mayEqualBound = false): boolean {
    const bound = this.boundOn(side);
    if (bound === undefined) return false;
    return bound.isInclusive || mayEqualBound
      ? this.liesOn(opposite(side), bound.key, key)
      : !this.liesOn(side, bound.key, key);
  }

  /**
   * Returns the gap on one `side` of the key that compares as 0 with `key`, or else the gap in which `key`
   * belongs.
   */
  private gapBeside(key: K, side: Side): number {
    const rank = this.index.search(key);
    return rank < 0 ? ~rank : side === this.direction ? rank + 1 : rank;
  }

  /** Returns the key on one `side` of `gap`, unless this range ends before that key. */
  private keyInside(gap: number, side: Side): Found<K> {
    return (this.edge(side) - gap) * this.direction * side > 0 ? this.keyBeside(gap, side) : NONE;
  }

  private outOfRange(key: K): IllegalArgumentException {
    const text = (word: string, bound?: Bound<K>): string =>
      bound ? ` ${word} ${stringOf(bound.key)} (${bound.isInclusive ? "inclusive" : "exclusive"})` : "";
    return new IllegalArgumentException(
      `The key ${stringOf(key)} is outside the view, which goes${text("from", this.start)}${text("to", this.end)}`,
    );
  }
}

const opposite = (sign: 1 | -1): 1 | -1 => -sign as 1 | -1;

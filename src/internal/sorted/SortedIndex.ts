/**
 * A sorted list of keys, in which a key is addressed by its rank: the number of keys before it.
 *
 * The keys are stored in sorted blocks of at most `MAX_BLOCK_SIZE`. For `n` keys in `b` blocks, the costs are:
 *
 * - `search` makes about log2(n) comparisons: one binary search finds the block, and another finds the key.
 * - `at` takes O(log b), or O(1) in the block that was used last.
 * - `insertAt` and `removeAt` take O(log b), and shift the keys of one block. A split or a merge of blocks adds O(b), and
 *   happens about once in a hundred additions or removals.
 * - Memory is O(n), also after removals, because a block that becomes small is merged with a neighbour.
 *
 * A caller searches first, and then changes the list by rank. No comparator runs during a change, so an exception from
 * one cannot leave a change half done.
 */
import { ConcurrentModificationException } from "../../lang/exceptions.js";
import { ChangeLog } from "./ChangeLog.js";

const MAX_BLOCK_SIZE = 256;
const MIN_BLOCK_SIZE = MAX_BLOCK_SIZE / 4;

export class SortedIndex<K> {
  size = 0;
  /** The number of changes so far. */
  version = 0;
  /** There is always a block. It is smaller than `MIN_BLOCK_SIZE` only if it is the only one. */
  private blocks: K[][] = [[]];
  /** The last key of each block except the final one. */
  private separators: K[] = [];
  /**
   * A Fenwick tree of the sizes of the same blocks: element `i` is the total size of the blocks from `i & (i
   * + 1)` to `i`. A split or a merge cuts it short, and it is extended only when needed. So a loop that polls
   * the first key never rebuilds it.
   */
  private counts: number[] = [];
  /** The block that was used last, and the rank of its first key. */
  private current = 0;
  private currentStart = 0;
  /** The rank that was read or changed last. */
  private recentRank = 0;
  /** Changes are recorded only after an iterator has asked for them. */
  private log?: ChangeLog;

  /** `order` must return a number, and never NaN. */
  constructor(private readonly order: (a: K, b: K) => number) {}

  /** Calls the comparator, and throws if the comparator has changed this index. */
  compare(a: K, b: K): number {
    const { version, order } = this;
    const answer = order(a, b);
    if (this.version === version) return answer;
    throw new ConcurrentModificationException("The comparator changed the collection that it orders");
  }

  /**
   * Returns the rank of the key that compares as 0 with `key`. If there is none, returns `~rank` of the place
   * where `key` belongs.
   */
  search(key: K): number {
    const separator = this.searchIn(this.separators, key);
    const block = separator < 0 ? ~separator : separator;
    const keys = this.blocks[block];
    const offset = separator < 0 ? this.searchIn(keys, key) : keys.length - 1;
    const start = this.moveToBlock(block);
    return offset < 0 ? offset - start : offset + start;
  }

  /** Returns the rank of `key` itself, or -1. If it is absent, that takes O(n). */
  rankOfIdentical(key: K): number {
    // As in Java, no comparator runs to remove a key that a loop or a poll has just read.
    const { recentRank, size, blocks } = this;
    if (recentRank < size && Object.is(this.at(recentRank), key)) return recentRank;
    if (recentRank > 0 && Object.is(this.at(recentRank - 1), key)) return recentRank - 1;
    if (Object.is(blocks[0][0], key)) return 0;
    if (Object.is(lastOf(lastOf(blocks)), key)) return size - 1;
    const rank = this.search(key);
    return rank >= 0 && Object.is(this.at(rank), key) ? rank : this.scanFor(key);
  }

  /** Returns the key that has `rank`, which must be less than the size. */
  at(rank: number): K {
    const offset = this.moveToRank(rank);
    return this.blocks[this.current][offset];
  }

  insertAt(rank: number, key: K): void {
    const offset = this.moveToRank(rank);
    const { current } = this;
    const keys = this.blocks[current];
    keys.splice(offset, 0, key);
    this.recordChange(rank, 1);
    if (keys.length > MAX_BLOCK_SIZE) this.replaceBlocks(current, 1, keys);
  }

  /** Removes the key that has `rank`, and returns it. */
  removeAt(rank: number): K {
    const offset = this.moveToRank(rank);
    const { blocks, current, separators } = this;
    const keys = blocks[current];
    const key = keys.splice(offset, 1)[0];
    if (offset === keys.length && current < separators.length) separators[current] = lastOf(keys);
    this.recordChange(rank, -1);
    if (keys.length < MIN_BLOCK_SIZE && blocks.length > 1) {
      const first = Math.max(current - 1, 0);
      this.replaceBlocks(first, 2, blocks[first].concat(blocks[first + 1]));
    }
    return key;
  }

  clear(): void {
    this.blocks = [[]];
    this.separators = [];
    this.counts = [];
    this.current = this.currentStart = this.recentRank = 0;
    this.recordChange(0, -this.size);
  }

  /** Returns the version, and records the next changes for `followGap`. */
  watch(): number {
    (this.log ??= new ChangeLog()).watchFrom(this.version);
    return this.version;
  }

  /**
   * Returns what has become of the gap before `rank` since `watch` returned `version`. See
   * `ChangeLog.followGap`.
   */
  followGap(rank: number, version: number): [low: number, high: number] | undefined {
    return this.log?.followGap(rank, version, this.version);
  }

  /** A binary search, whose result is coded as that of `search` is. A key matches itself without a comparison. */
  private searchIn(keys: K[], key: K): number {
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const stored = keys[middle];
      const answer = stored === key ? 0 : this.compare(key, stored);
      if (answer < 0) high = middle;
      else if (answer > 0) low = middle + 1;
      else return middle;
    }
    return ~low;
  }

  /**
   * Finds a key that the search has missed, by scanning outwards from the block in which the search ended.
   * Under `(a, b) => (a.due < b.due ? -1 : 1)`, which never returns 0, the key is near. A key that was
   * mutated can be anywhere.
   */
  private scanFor(key: K): number {
    const { blocks, current } = this;
    for (let distance = 0; distance < blocks.length; distance++) {
      for (const block of [current + distance, current - distance - 1]) {
        const keys = blocks[block] ?? [];
        const offset = Number.isNaN(key) ? keys.findIndex(Number.isNaN) : keys.indexOf(key);
        if (offset >= 0) return this.moveToBlock(block) + offset;
      }
    }
    return -1;
  }

  /** Makes `block` the current block, and returns the rank of its first key. */
  private moveToBlock(block: number): number {
    const counts = this.countsUpTo(block);
    let start = 0;
    for (let end = block; end > 0; end &= end - 1) start += counts[end - 1];
    this.current = block;
    return (this.currentStart = start);
  }

  /** Makes the block that holds `rank` the current block, and returns the offset of `rank` in it. */
  private moveToRank(rank: number): number {
    this.recentRank = rank;
    const offset = rank - this.currentStart;
    if (offset >= 0 && offset < this.blocks[this.current].length) return offset;
    const counts = this.countsUpTo(this.separators.length);
    let block = 0;
    let start = 0;
    for (let width = 1 << (31 - Math.clz32(counts.length | 1)); width > 0; width >>= 1) {
      if (block + width <= counts.length && start + counts[block + width - 1] <= rank) {
        block += width;
        start += counts[block - 1];
      }
    }
    this.current = block;
    this.currentStart = start;
    return rank - start;
  }

  /** Records that the current block has grown by `growth` keys at `rank`. */
  private recordChange(rank: number, growth: number): void {
    const { counts } = this;
    for (let i = this.current; i < counts.length; i |= i + 1) counts[i] += growth;
    this.size += growth;
    this.log?.add(this.version, rank, growth);
    this.version++;
  }

  /** Replaces `count` blocks from `first` with one block of `keys`, or with two if they are too many for one. */
  private replaceBlocks(first: number, count: number, keys: K[]): void {
    const { blocks, counts, separators } = this;
    const half = keys.length >> 1;
    const parts = keys.length > MAX_BLOCK_SIZE ? [keys.slice(0, half), keys.slice(half)] : [keys];
    blocks.splice(first, count, ...parts);
    separators.splice(first, count - 1, ...parts.slice(0, -1).map(lastOf));
    counts.length = Math.min(counts.length, first);
    this.moveToBlock(first);
  }

  /** Returns `counts`, extended to at least `length` blocks. */
  private countsUpTo(length: number): number[] {
    const { blocks, counts } = this;
    for (let i = counts.length; i < length; i++) {
      let total = blocks[i].length;
      for (let width = 1; (i & width) !== 0; width <<= 1) total += counts[i - width];
      counts.push(total);
    }
    return counts;
  }
}

const lastOf = <T>(items: T[]): T => items[items.length - 1];

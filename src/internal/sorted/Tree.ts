/** Keys in order. This is the one file that knows the package behind them, which is a B+ tree. */
import imported from "sorted-btree";
import { ConcurrentModificationException } from "../../lang/exceptions.js";

// The package is CommonJS. Some loaders give its `default` export here, and others the object that has it.
const BTree = (imported as { default?: typeof imported }).default ?? imported;

/** Stands where there is no key. Null and undefined cannot, since `Comparator.nullsFirst` makes keys of them. */
export const NONE = Symbol("no key");
export type Found<K> = K | typeof NONE;

/** A direction: towards the greater keys, or towards the lesser. */
export type Side = 1 | -1;

/** Where a search or a range starts or ends. */
export interface Bound<K> {
  readonly key: K;
  readonly isInclusive: boolean;
}

/** The package is given this to look for, in the place of a key. It would take a key of undefined for none. */
class Search<K> {
  /** The stored key that has tied with `key`. */
  tie: Found<K> = NONE;

  constructor(
    readonly key: K,
    /** The side of the search on which a key that ties is taken to lie, or 0 to end at it. */
    readonly sideOfTie: number,
  ) {}
}

/** A place among the keys that is found with no search for a key: `sideOf` says on which side of it each one lies. */
class Spot<K> {
  constructor(readonly sideOf: (stored: K) => number) {}
}

type Target<K> = K | Search<K> | Spot<K>;
type Nodes<K> = imported<Target<K>, undefined>;

/** With the package's 32, a mixed job on numbers takes a tenth longer. */
const KEYS_PER_NODE = 64;

const DELETE = { delete: true, break: true };

/** It is an index over a map or a set, whose keys it can be built from again. */
export class Tree<K> {
  /** It goes up with each change. */
  version = 0;
  private built?: Nodes<K>;
  /** The key that is being added. */
  private addition?: Search<K>;
  /** The key that the last change removed. */
  private removed: Found<K> = NONE;

  constructor(
    /** It must give a number, and never NaN. */
    private readonly order: (a: K, b: K) => number,
    private readonly keysOfCollection: () => Iterable<K>,
  ) {}

  get size(): number {
    return this.nodes.size;
  }

  /** The order, which refuses a comparator that changes the tree that is asking it. */
  compare(a: K, b: K): number {
    const { version, order } = this;
    const answer = order(a, b);
    if (this.version === version) return answer;
    throw new ConcurrentModificationException("The comparator changed the collection that it orders");
  }

  /** Returns the stored key that ties with `key`. */
  find(key: K): Found<K> {
    const search = new Search(key, 0);
    this.nodes.get(search);
    return search.tie;
  }

  /** Adds `key` unless one ties with it, and returns the one that is then stored. The collection must add it next. */
  add(key: K): K {
    // As in Java, a key with no order is refused even if it is the first.
    if (this.size === 0) this.compare(key, key);
    const search = new Search(key, 0);
    if (!this.insert(this.nodes, search)) return search.tie as K;
    this.changed(NONE);
    return key;
  }

  /** Removes the key that ties with `key`, and returns it. */
  removeTie(key: K): Found<K> {
    const search = new Search(key, 0);
    if (this.nodes.delete(search)) this.changed(search.tie);
    return search.tie;
  }

  /** Removes `key` itself, which is in the tree. */
  remove(key: K): void {
    const { nodes } = this;
    const isKey = (stored: Target<K> | undefined): boolean => Object.is(stored, key);
    const removeBetween = (low: Target<K>, high = low): boolean =>
      nodes.editRange(low, high, true, (stored) => (isKey(stored) ? DELETE : undefined)) === true;
    // As in Java, polling calls no comparator.
    const side = isKey(nodes.minKey()) ? -1 : isKey(nodes.maxKey()) ? 1 : 0;
    const place = side ? outermost(key, side) : new Search(key, 0);
    if (!removeBetween(place) && !removeBetween(this.besideTies(key, -1), this.besideTies(key, 1))) {
      removeBetween(endAt(-1), endAt(1));
    }
    this.changed(key);
  }

  clear(): void {
    this.built = this.newNodes();
    this.changed(NONE);
  }

  /** Returns the first key from `start` towards `side`. With no `start`, that is the key at the other end. */
  nearest(start: Bound<K> | undefined, side: Side): Found<K> {
    const { nodes } = this;
    const target = targetOf(start, side);
    const pair = side > 0 ? nodes.getPairOrNextHigher(target) : nodes.getPairOrNextLower(target);
    return pair ? (pair[0] as K) : NONE;
  }

  /**
   * Gives `itemOf` each key from `start` towards `side`, up to the first that `isPast`. After a change it goes on from
   * its last key.
   */
  *walk<T>(
    start: Bound<K> | undefined,
    side: Side,
    isPast: (key: K) => boolean,
    itemOf: (key: K) => T,
  ): Generator<T, undefined> {
    let read = this.readerFrom(targetOf(start, side), side);
    for (let key = read(); key !== NONE && !isPast(key);) {
      const { version } = this;
      let next = read();
      yield itemOf(key);
      if (this.version === version + 1 && Object.is(this.removed, key)) {
        // Java's `Iterator.remove`. The key is not compared again: `(a, b) => score.get(a) - score.get(b)` may have lost it.
        if (next !== NONE) read = this.readerAfter(next, side);
      } else if (this.version !== version) {
        read = this.readerFrom(new Search(key, -side), side);
        next = read();
      }
      key = next;
    }
  }

  private get nodes(): Nodes<K> {
    if (this.built !== undefined) return this.built;
    const nodes = this.newNodes();
    for (const key of this.keysOfCollection()) this.insert(nodes, new Search(key, -1));
    return (this.built = nodes);
  }

  private newNodes(): Nodes<K> {
    return new BTree<Target<K>, undefined>(
      undefined,
      (stored, target) => {
        if (target instanceof Search) return this.sideOf(stored as K, target);
        if (target instanceof Spot) return target.sideOf(stored as K);
        return Object.is(target, this.addition!.key)
          ? this.sideOf(stored as K, this.addition!)
          : this.sideOfHalf(target);
      },
      KEYS_PER_NODE,
    );
  }

  private insert(nodes: Nodes<K>, search: Search<K>): boolean {
    const outer = this.addition;
    this.addition = search;
    try {
      return nodes.set(search.key, undefined, false);
    } finally {
      this.addition = outer;
    }
  }

  private changed(removed: Found<K>): void {
    this.version++;
    this.removed = removed;
  }

  /** Says on which side of `search` the key `stored` lies. Java's comparators get the two the other way round. */
  private sideOf(stored: K, search: Search<K>): number {
    const answer = stored === search.key ? 0 : this.compare(search.key, stored);
    if (answer !== 0) return -answer;
    search.tie = stored;
    return search.sideOfTie;
  }

  /**
   * Having split a full inner node, the package asks if the new key's leaf lies above `middle`, the last key of the lower
   * half. The new key answers for its leaf, as it must under a comparator that never ties. The tree is in two pieces
   * meanwhile, so if the comparator throws, it is given up.
   */
  private sideOfHalf(middle: K): number {
    try {
      return -this.sideOf(middle, this.addition!);
    } catch (error) {
      this.built = undefined;
      this.changed(NONE);
      throw error;
    }
  }

  /**
   * Returns the spot on one `side` of all that are level with `key`. Under `(a, b) => (a.due < b.due ? -1 : 1)`, which never
   * ties, a search can pass the key itself by. Two are level there if the answer is the same both ways round.
   */
  private besideTies(key: K, side: Side): Spot<K> {
    return new Spot(
      (stored) => Math.sign(this.compare(stored, key)) - Math.sign(this.compare(key, stored)) || -side,
    );
  }

  /** Returns a function that gives the next key each time. It is of no use once the tree has changed. */
  private readerFrom(start: Target<K>, side: Side): () => Found<K> {
    const { nodes } = this;
    // Going down from above all keys, the package would search for its last key by the comparator.
    const isAboveAll = side < 0 && nodes.getPairOrNextHigher(start) === undefined;
    const from = isAboveAll ? outermost(nodes.maxKey() as K, 1) : start;
    const pairs = side > 0 ? nodes.entries(from, []) : nodes.entriesReversed(from, []);
    return () => {
      const step = pairs.next();
      return step.done ? NONE : (step.value[0] as K);
    };
  }

  /** The same, for the keys after `key` itself. It is among those that are level with it, unless it has changed. */
  private readerAfter(key: K, side: Side): () => Found<K> {
    const behind = -side as Side;
    for (const start of [this.besideTies(key, behind), endAt<K>(behind)]) {
      const read = this.readerFrom(start, side);
      for (let other = read(); other !== NONE; other = read()) if (Object.is(other, key)) return read;
    }
    return () => NONE;
  }
}

/** The spot on one `side` of all keys. */
const endAt = <K>(side: Side): Spot<K> => new Spot(() => -side);

/** The spot of `key`, which is the last one on that `side`. */
const outermost = <K>(key: K, side: Side): Spot<K> =>
  new Spot((stored) => (Object.is(stored, key) ? 0 : -side));

function targetOf<K>(start: Bound<K> | undefined, side: Side): Target<K> {
  return start ? new Search(start.key, start.isInclusive ? 0 : -side) : endAt(-side as Side);
}

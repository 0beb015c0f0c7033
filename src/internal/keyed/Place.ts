const ARRAYS = 1;
const SETS_AND_MAPS = 2;

/**
 * One position inside the keys of a table, such as the key itself, its component `at`, or the first element
 * of that component. Two keys are equal only if their values at each position are equal, so each position can
 * use its own way of hashing.
 *
 * A user's `class Path` with `equals` and `hashCode` may act as a list: `new Path(1, 2)` then equals `[1,
 * 2]`, and has Java's hash of that list. So at a position where such an object has been seen, an array must
 * get Java's hash too. If the object is iterable, it may also act as a set or a map.
 */
export class Place {
  /**
   * Bit sets of the kinds of collection that have been seen here, and of the kinds that a user's object seen
   * here may be equal to.
   */
  private met = 0;
  private imitated = 0;
  private inner?: Map<string | number, Place>;

  /** Returns the position of the part `name` of the values at this position. */
  below(name: string | number): Place {
    let place = (this.inner ??= new Map<string | number, Place>()).get(name);
    if (place === undefined) this.inner.set(name, (place = new Place()));
    return place;
  }

  /** Records an array, a set or a map at this position, and returns whether it must get Java's hash. */
  meetCollection(collection: object): boolean {
    const sort = Array.isArray(collection) ? ARRAYS : SETS_AND_MAPS;
    this.met |= sort;
    return (this.imitated & sort) !== 0;
  }

  /**
   * Records an object that has its own `hashCode`, and returns whether that changes the hash of a collection
   * seen earlier.
   */
  meetOwnHash(value: object): boolean {
    const added = (Symbol.iterator in value ? ARRAYS | SETS_AND_MAPS : ARRAYS) & ~this.imitated;
    this.imitated |= added;
    return (this.met & added) !== 0;
  }
}

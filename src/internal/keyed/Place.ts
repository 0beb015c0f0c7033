const ARRAYS = 1;
const SETS_AND_MAPS = 2;

/**
 * One position in the keys of a table: the key itself, its component `at`, the first element of that, and so on. Two keys
 * are equal only if what they have at each position is equal, so each position may be hashed in a way of its own.
 *
 * A user's `class Path` with `equals` and `hashCode` may be a list: `new Path(1, 2)` then equals `[1, 2]`, and has Java's
 * hash of it. So wherever such an object has stood, an array must get Java's hash too. If the object can be iterated, it
 * may also be a set or a map.
 */
export class Place {
  /** The sorts of collection, as bits, that have stood here, and those that an object which stood here may equal. */
  private met = 0;
  private imitated = 0;
  private inner?: Map<string | number, Place>;

  /** Returns the position of the part `name` of what stands here. */
  below(name: string | number): Place {
    let place = (this.inner ??= new Map<string | number, Place>()).get(name);
    if (place === undefined) this.inner.set(name, (place = new Place()));
    return place;
  }

  /** Notes an array, a set or a map, and tells whether it must get Java's hash. */
  meetCollection(collection: object): boolean {
    const sort = Array.isArray(collection) ? ARRAYS : SETS_AND_MAPS;
    this.met |= sort;
    return (this.imitated & sort) !== 0;
  }

  /** Notes an object with a `hashCode` of its own, and tells whether that changes the hash of an earlier collection. */
  meetOwnHash(value: object): boolean {
    const added = (Symbol.iterator in value ? ARRAYS | SETS_AND_MAPS : ARRAYS) & ~this.imitated;
    this.imitated |= added;
    return (this.met & added) !== 0;
  }
}

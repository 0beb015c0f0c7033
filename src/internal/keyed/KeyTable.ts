/**
 * A key must follow two rules:
 *
 * - Keys that are equal by `Objects.equals` have the same `hashCode`, if they have that method.
 * - A key does not change while it is in a collection. It may change after it has been removed.
 *
 * JavaScript's sets and maps compare keys by reference. If every call passes them the first stored key in place of an equal
 * one, they behave as if they compared with `equals`. A table finds that stored key.
 */
import { mostItemsFor } from "../collections/reading.js";
import { areEqual } from "../values/equality.js";
import { hasStructuralEquality } from "../values/kinds.js";
import { KeyHasher } from "./KeyHasher.js";

/** A set or a map. It alone decides which keys it holds, and a table is only a cache of them. */
export type Keyed = Set<unknown> | Map<unknown, unknown>;

/**
 * The methods with which a table reads its collection: those of the collection itself, or those of its class.
 */
export interface Reader {
  has(this: Keyed, key: unknown): boolean;
  keys(this: Keyed): Iterable<unknown>;
}

/** The keys of one collection, by their hash. It is a cache: the collection may evict a key at any time. */
export class KeyTable {
  /** It increases whenever the table may have forgotten a key. */
  revision = 0;
  private buckets?: Map<number, object[]>;
  /** The number of keys in the buckets, including those that the collection no longer holds. */
  private size = 0;
  private hasher = new KeyHasher();
  /** The hasher's version when the buckets were filled. */
  private hasherVersion = 0;
  /**
   * Whether the table is calling the collection's `has`. A user's `has` may call `get`, which leads back to
   * `find`, and would recurse forever.
   */
  private isAsking = false;

  /** Returns the key of `collection` that is equal to `key`, or else `key`. */
  find(collection: Keyed, reader: Reader, key: unknown): unknown {
    if (this.isAsking || this.holds(collection, reader, key)) return key;
    if (key == null) return this.holds(collection, reader, otherNull(key)) ? otherNull(key) : key;
    const hash = this.hashOf(collection, reader, key);
    return this.equalIn(this.buckets!.get(hash), collection, reader, key) ?? key;
  }

  /**
   * Like `find`, for a key that is about to be added. If the collection has no equal key, the table records
   * `key`, so that later equal keys lead to it.
   */
  claim(collection: Keyed, reader: Reader, key: unknown): unknown {
    if (key == null) return this.find(collection, reader, key);
    return this.holds(collection, reader, key) ? key : this.enter(collection, reader, key);
  }

  /**
   * Returns the equal key that the collection holds. If there is none, records and returns `key`, reusing the
   * slot of a removed key if possible.
   */
  enter(collection: Keyed, reader: Reader, key: object): object {
    this.prune(collection);
    const hash = this.hashOf(collection, reader, key);
    const bucket = this.buckets!.get(hash);
    const equal = this.equalIn(bucket, collection, reader, key);
    if (equal !== undefined || bucket?.includes(key)) return equal ?? key;

    const vacant = bucket?.findIndex((known) => !this.holds(collection, reader, known)) ?? -1;
    if (vacant < 0) {
      addToBucket(this.buckets!, hash, key);
      this.size++;
    } else {
      bucket![vacant] = key;
      this.revision++;
    }
    return key;
  }

  /** Empties the table once it has many more keys than the collection. The next search refills it. */
  prune({ size }: Keyed): void {
    if (this.size > (size === 0 ? 0 : mostItemsFor(size))) {
      this.buckets = undefined;
      this.size = 0;
      this.hasher = new KeyHasher();
      this.revision++;
    }
  }

  /**
   * Returns the key in `bucket` that is equal to `key`. A removed key may have changed since, so it is never
   * compared.
   */
  private equalIn(
    bucket: object[] | undefined,
    collection: Keyed,
    reader: Reader,
    key: unknown,
  ): object | undefined {
    if (bucket === undefined) return undefined;
    for (const known of bucket) {
      if (this.holds(collection, reader, known) && areEqual(key, known)) return known;
    }
    return undefined;
  }

  private holds(collection: Keyed, reader: Reader, key: unknown): boolean {
    this.isAsking = true;
    try {
      return reader.has.call(collection, key);
    } finally {
      this.isAsking = false;
    }
  }

  /**
   * Returns the hash of `key`. If hashing it changes how other keys are hashed, the buckets are filled again
   * first.
   */
  private hashOf(collection: Keyed, reader: Reader, key: object): number {
    for (;;) {
      const { version } = this.hasher;
      if (this.buckets === undefined || this.hasherVersion !== version) {
        this.fill(reader.keys.call(collection));
      }
      const hash = this.hasher.hashOf(key);
      if (this.hasher.version === version) return hash;
    }
  }

  /** If a key's `hashCode` throws, the table stays as it was. */
  private fill(keys: Iterable<unknown>): void {
    const { version } = this.hasher;
    const buckets = new Map<number, object[]>();
    const structural = [...keys].filter(hasStructuralEquality);
    for (const key of structural) addToBucket(buckets, this.hasher.hashOf(key), key);
    this.buckets = buckets;
    this.size = structural.length;
    this.hasherVersion = version;
    this.revision++;
  }
}

function addToBucket(buckets: Map<number, object[]>, hash: number, key: object): void {
  const bucket = buckets.get(hash);
  if (bucket === undefined) buckets.set(hash, [key]);
  else bucket.push(key);
}

/** Returns undefined for null, and null for undefined. Each is the only key that is equal to the other. */
export const otherNull = (key: null | undefined): null | undefined => (key === null ? undefined : null);

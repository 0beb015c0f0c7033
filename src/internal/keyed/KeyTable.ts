/**
 * What a key must promise:
 *
 * - Keys that are equal by `Objects.equals` have one `hashCode`, if they have that method.
 * - A key does not change while it is in a collection. Once it is out, it may.
 *
 * JavaScript's sets and maps go by identity. Given only the first of all equal keys, they go by `equals`; and a table
 * finds that first key.
 */
import { mostItemsFor } from "../collections/reading.js";
import { areEqual } from "../values/equality.js";
import { hasContent } from "../values/kinds.js";
import { KeyHasher } from "./KeyHasher.js";

/** A set or a map, which is the only truth about its keys. */
export type Keyed = Set<unknown> | Map<unknown, unknown>;

/** The methods by which a table asks its collection: those of the collection itself, or of its class. */
export interface Reader {
  has(this: Keyed, key: unknown): boolean;
  keys(this: Keyed): Iterable<unknown>;
}

/** The keys of one collection, by their hash. It is a cache: the collection may evict a key at any time. */
export class KeyTable {
  /** It goes up whenever the table may have forgotten a key. */
  revision = 0;
  private buckets?: Map<number, object[]>;
  /** The number of keys in the buckets, gone ones included. */
  private size = 0;
  private hasher = new KeyHasher();
  /** The hasher's version when the buckets were filled. */
  private hasherVersion = 0;
  /** Whether it is asking the collection, whose `has` may lead back here, and must then go by identity. */
  private isAsking = false;

  /** Returns the key of `collection` that is equal to `key`, or else `key`. */
  find(collection: Keyed, reader: Reader, key: unknown): unknown {
    if (this.isAsking || this.holds(collection, reader, key)) return key;
    if (key == null) return this.holds(collection, reader, otherNull(key)) ? otherNull(key) : key;
    const hash = this.hashOf(collection, reader, key);
    return this.equalIn(this.buckets!.get(hash), collection, reader, key) ?? key;
  }

  /** `find`, for a key that is about to be put in. Where the collection has no equal one, it stands for all. */
  claim(collection: Keyed, reader: Reader, key: unknown): unknown {
    if (key == null) return this.find(collection, reader, key);
    return this.holds(collection, reader, key) ? key : this.enter(collection, reader, key);
  }

  /** Returns the equal key that is there, or else notes `key`, in the place of one that is gone if it can. */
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

  /** Lets go of the keys that are gone, once they far outnumber the others. */
  prune({ size }: Keyed): void {
    if (this.size > (size === 0 ? 0 : mostItemsFor(size))) {
      this.buckets = undefined;
      this.size = 0;
      this.hasher = new KeyHasher();
      this.revision++;
    }
  }

  /** A key that is gone may have changed since, so it is never compared. */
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

  /** Returns the hash of `key`, with the buckets filled by the same way of hashing. */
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
    const withContent = [...keys].filter(hasContent);
    for (const key of withContent) addToBucket(buckets, this.hasher.hashOf(key), key);
    this.buckets = buckets;
    this.size = withContent.length;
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

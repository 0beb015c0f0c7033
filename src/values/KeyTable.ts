import { Interner } from "./Interner.js";
import { hasContent } from "./kinds.js";
import { farMoreThan } from "./reading.js";

/** A set or a map, which is the only truth about its keys. */
export type Keyed = Set<unknown> | Map<unknown, unknown>;

export type Method = (this: Keyed, ...args: unknown[]) => unknown;

/** Finds the equal key in one collection. It is a cache: the collection may evict a key at any time. */
export class KeyTable {
  /** It is made from the collection's keys when one with content is first looked for. */
  private interner?: Interner;

  /** Returns the key of `collection` that is equal to `key`, or else `key`. `has` checks what the table says. */
  find(collection: Keyed, has: Method, key: unknown): unknown {
    if (key == null) {
      return !has.call(collection, key) && has.call(collection, twinOf(key)) ? twinOf(key) : key;
    }
    const equal = this.internerOf(collection).find(key);
    return equal !== key && has.call(collection, equal) ? equal : key;
  }

  /** `find`, for a key that is about to be put in. Where the collection has no equal one, it stands for all. */
  claim(collection: Keyed, has: Method, key: unknown): unknown {
    if (key == null) return this.find(collection, has, key);
    this.prune(collection);
    return this.internerOf(collection).intern(key, (known) => !has.call(collection, known));
  }

  /** Calls `method` to put `key` in. It may call back, and have the table made anew before the key is there. */
  put(collection: Keyed, method: Method, key: unknown, rest: unknown[]): unknown {
    const { interner } = this;
    const result = method.call(collection, key, ...rest);
    if (this.interner !== interner && key != null) this.interner?.intern(key, () => true);
    return result;
  }

  /** Lets go of the keys that are gone, once they far outnumber the others. */
  prune({ size }: Keyed): void {
    if (size === 0 || (this.interner?.size ?? 0) > farMoreThan(size)) this.interner = undefined;
  }

  private internerOf(collection: Keyed): Interner {
    if (this.interner === undefined) {
      const interner = new Interner();
      for (const key of collection.keys()) if (hasContent(key)) interner.intern(key);
      this.interner = interner;
    }
    return this.interner;
  }
}

const twinOf = (nothing: null | undefined): null | undefined => (nothing === null ? undefined : null);

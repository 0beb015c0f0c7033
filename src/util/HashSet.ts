import { afterRemoval, claimedKey, equalKey, SET_ALGEBRA } from "../internal/keyed/subclasses.js";
import { completeSubclass, ensureInstanceOf, passFor } from "./internal/nativeSubclasses.js";

/**
 * A `Set` that compares elements with `Objects.equals`, and iterates in insertion order. Use it for Java's
 * `HashSet` and `LinkedHashSet`. Do not modify an element while it is in the set.
 *
 * It has JavaScript's methods, so write `has` for Java's `contains`. Java's methods are in `Collections`,
 * such as `Collections.addAll(set, …)`.
 *
 * @example new HashSet([recordOf({ x: 1 })]).has(recordOf({ x: 1 })) // => true
 */
export class HashSet<T> extends Set<T> {
  /**
   * @hidden Prevents a plain `Set` from being assignable to this class. This member exists only in the type.
   */
  declare readonly "~byEquals": true;

  /** Creates a set that contains `elements`. If several are equal, the first is kept. */
  constructor(elements?: Iterable<T> | null) {
    super();
    ensureInstanceOf(HashSet, this);
    if (elements != null) for (const element of elements) this.add(element);
  }

  /** Returns whether the set contains an element that is equal to `element`. */
  override has(element: T): boolean {
    return super.has(equalKey(this, Set.prototype, element));
  }

  /**
   * Adds `element`, unless the set already contains an equal one. It returns the set, so `if (set.add(x))` is
   * always true. To get Java's boolean result, write `Collections.add(set, x)`.
   *
   * @example new HashSet([[1]]).add([1]).size // => 1
   */
  override add(element: T): this {
    return super.add(claimedKey(this, Set.prototype, element));
  }

  /** Removes the element that is equal to `element`, and returns whether there was one. */
  override delete(element: T): boolean {
    const wasThere = super.delete(equalKey(this, Set.prototype, element));
    afterRemoval(this);
    return wasThere;
  }

  /** Removes all elements. */
  override clear(): void {
    super.clear();
    afterRemoval(this);
  }
}

completeSubclass(HashSet, SET_ALGEBRA);
passFor(Set, HashSet);

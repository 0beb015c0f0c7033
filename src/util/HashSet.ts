import { afterRemoval, claimedKey, equalKey, SET_ALGEBRA } from "../internal/keyed/subclasses.js";
import { completeSubclass, ensureInstanceOf, passFor } from "./internal/nativeSubclasses.js";

/**
 * A `Set` whose elements go by `equals`, in the order in which they were first added: Java's `HashSet` and
 * `LinkedHashSet`. It has JavaScript's methods, so `contains` is `has`; `Collections` has Java's, such as
 * `Collections.addAll(set, …)`. An element must not change while it is in.
 *
 * @example new HashSet([recordOf({ x: 1 })]).has(recordOf({ x: 1 })) // => true
 */
export class HashSet<T> extends Set<T> {
  /** @hidden Keeps a plain `Set` from passing for this one. It exists only in the type. */
  declare readonly "~byEquals": true;

  /** Makes a set of `elements`. Of equal ones the first stays. */
  constructor(elements?: Iterable<T> | null) {
    super();
    ensureInstanceOf(HashSet, this);
    if (elements != null) for (const element of elements) this.add(element);
  }

  /** Tells whether an element is equal to `element`. */
  override has(element: T): boolean {
    return super.has(equalKey(this, Set.prototype, element));
  }

  /**
   * Adds `element`, unless an equal one is there. It returns the set, and so is always true in an `if`: for Java's answer,
   * write `Collections.add(set, element)`.
   *
   * @example new HashSet([[1]]).add([1]).size // => 1
   */
  override add(element: T): this {
    return super.add(claimedKey(this, Set.prototype, element));
  }

  /** Removes the element that is equal to `element`, and tells whether there was one. */
  override delete(element: T): boolean {
    const wasThere = super.delete(equalKey(this, Set.prototype, element));
    afterRemoval(this);
    return wasThere;
  }

  /** Removes every element. */
  override clear(): void {
    super.clear();
    afterRemoval(this);
  }
}

completeSubclass(HashSet, SET_ALGEBRA);
passFor(Set, HashSet);

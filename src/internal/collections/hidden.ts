/** The non-enumerable properties that the library keeps on a set or a map. */
import { isSet } from "../values/kinds.js";

/** Gives `owner` a property that neither prints nor counts in a comparison, and returns it. */
export function hide<O extends object>(owner: O, name: PropertyKey, value: unknown): O {
  return Object.defineProperty(owner, name, { value, configurable: true, writable: true });
}

/**
 * Marks a class or a hidden method that finds the equal key by itself. All copies of the library share this
 * symbol.
 */
export const FINDS_OWN_KEYS = Symbol.for("java-function.goesByEquals");

/**
 * The key of the method that returns how often a `TreeSet`, or the collection behind it, has gained or lost
 * keys.
 */
export const CHANGE_COUNT = Symbol.for("java-function.changeCount");

/**
 * All attachments share one property, since the engine reads a constant key fastest. No collection has two
 * attachments.
 */
const STATE = Symbol("state");

class Attached<T> {
  constructor(
    readonly attachment: Attachment<T>,
    readonly state: T,
    /** The collection, or the proxy of it, that the state was made for. */
    readonly owner: object,
  ) {}
}

/**
 * State that belongs to one collection, such as the table of its keys. It is in a hidden property, so that a
 * proxy of the collection shares it. The property holds a function that gives the state, which a deep freeze
 * does not reach.
 */
export class Attachment<T> {
  /**
   * The state of collections that were frozen before they got any, and of proxies whose collection has been
   * identified.
   */
  private readonly others = new WeakMap<object, T>();

  /**
   * Returns the state of `collection`. A copy made by `klona/full` has the hidden property of its original,
   * but gets undefined here, because writing to the shared state would make the original lose keys.
   */
  of(collection: object): T | undefined {
    const attached = this.carriedBy(collection);
    if (attached?.owner === collection) return attached.state;
    if (attached && !this.others.has(collection) && areOneObject(attached.owner, collection)) {
      this.others.set(collection, attached.state);
    }
    return this.others.get(collection);
  }

  /** Returns the state of `collection`, or of its original if it is such a copy. */
  ofOriginal(collection: object): T | undefined {
    return this.others.get(collection) ?? this.carriedBy(collection)?.state;
  }

  /** Gives `collection` the state, and returns that. */
  attach(collection: object, state: T): T {
    const attached = new Attached(this, state, collection);
    const property = { value: () => attached, configurable: true, writable: true };
    if (!Reflect.defineProperty(collection, STATE, property)) this.others.set(collection, state);
    return state;
  }

  private carriedBy(collection: object): Attached<T> | undefined {
    const holder = (collection as { [STATE]?: unknown })[STATE];
    // An automatic mock may return a function for any property, so the result is checked too.
    const attached = typeof holder === "function" ? (holder as () => unknown)() : undefined;
    return attached instanceof Attached && attached.attachment === this
      ? (attached as Attached<T>)
      : undefined;
  }
}

const PROBE = Symbol("probe");

/**
 * Whether `a` and `b` are the same set or map, though either may be a proxy of it. If so, a property that is
 * defined on one appears on the other.
 */
function areOneObject(a: object, b: object): boolean {
  try {
    if (!Reflect.defineProperty(a, PROBE, { value: true, configurable: true })) {
      // A proxy of what is frozen is frozen too.
      return Object.isExtensible(a) === Object.isExtensible(b) && (isProxy(a) || isProxy(b));
    }
    const isOne = PROBE in b;
    Reflect.deleteProperty(a, PROBE);
    return isOne;
  } catch {
    return false; // `a` is a proxy that has been revoked
  }
}

/** Detects a proxy, on which the engine's own methods throw. */
function isProxy(collection: object): boolean {
  try {
    (isSet(collection) ? Set : Map).prototype.has.call(collection, undefined);
    return false;
  } catch {
    return true;
  }
}

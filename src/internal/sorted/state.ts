/**
 * The state that makes a `Map` or a `Set` a sorted one.
 *
 * The native collection holds the entries, so that other tools see them, and so that an identical key needs
 * no search. An index of the keys gives their order, and finds the key that compares as 0 with another. A
 * view holds no entries, and calls the collection behind it.
 */
import { Attachment } from "../collections/hidden.js";
import { isMap } from "../values/kinds.js";
import { NATURAL_ORDER, type Order, strictly } from "../values/naturalOrder.js";
import { Range } from "./Range.js";
import { SortedIndex } from "./SortedIndex.js";

export type Sorted<K> = Map<K, unknown> | Set<K>;

export interface State<K> {
  readonly order: Order<K>;
  readonly range: Range<K>;
  /** The collection that holds the entries. It is never a view or a proxy. */
  readonly owner: Sorted<K>;
  /**
   * In a view, the collection from which the view was made: `owner`, or a proxy of it. The view calls its
   * public methods, so that Vue's proxy and a subclass's overrides see each change.
   */
  readonly backing?: Sorted<K>;
}

const states = new Attachment<State<never>>();

function attach<K>(collection: Sorted<K>, state: State<K>): State<K> {
  states.attach(collection, state as unknown as State<never>);
  return state;
}

/** Returns the methods that `collection` has overridden, which read and write its entries without the index. */
export const nativeMethodsOf = <K>(collection: Sorted<K>): Sorted<K> =>
  (isMap(collection) ? Map : Set).prototype as Sorted<K>;

/** Makes `collection` sorted by `order`. It is empty, unless a copying tool made it: see `stateOf`. */
export function startSorted<K>(collection: Sorted<K>, order: Order<K>): State<K> {
  const index = new SortedIndex<K>(strictly(order.compare));
  for (const key of nativeMethodsOf(collection).keys.call(collection)) {
    const rank = index.search(key);
    index.insertAt(rank < 0 ? ~rank : rank + 1, key);
  }
  return attach(collection, { order, range: new Range(index), owner: collection, backing: undefined });
}

/** Returns an instance of `type` that is a view of the `range` of `collection`. */
export function viewOf<K, V extends Sorted<K>>(type: new () => V, collection: Sorted<K>, range: Range<K>): V {
  const { order, owner, backing = collection } = stateOf(collection);
  const view = Reflect.construct(type.prototype instanceof Map ? Map : Set, [], type) as V;
  attach(view, { order, range, owner, backing });
  return view;
}

/**
 * Returns the state of `collection`. A copy with the hidden properties of its original, as fast-copy's
 * `copyStrict` makes, gets its own.
 */
export function stateOf<K>(collection: Sorted<K>): State<K> {
  const state =
    states.of(collection) ??
    startSorted(collection, (states.ofOriginal(collection)?.order as Order<K>) ?? NATURAL_ORDER);
  return state as State<K>;
}

/** Whether `other` is a sorted collection that compares its keys exactly as `collection` does. */
export function hasSameOrder<K>(collection: Sorted<K>, other: object): boolean {
  return states.of(other)?.order.compare === stateOf(collection).order.compare;
}

/** Returns the collection behind a view, or else `collection` itself. */
export function backingOf<K>(collection: Sorted<K>): Sorted<K> {
  return stateOf(collection).backing ?? collection;
}

/** Returns the range of `collection`, for reading its keys. */
export function rangeOf<K>(collection: Sorted<K>): Range<K> {
  const { range, owner, backing = collection } = stateOf(collection);
  // Vue's proxy cannot see a read of the index. A read of its `size` tells it that the result depends on the keys.
  if (backing !== owner) void backing.size;
  return range;
}

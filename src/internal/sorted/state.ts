/**
 * What makes a `Map` or a `Set` a sorted one. The collection itself holds the entries, so that tools see them, and so that
 * an identical key needs no search. A tree of its keys finds the one that ties, and gives the order. A view holds
 * nothing, and asks the collection behind it.
 */
import { Attachment } from "../collections/hidden.js";
import { isMap } from "../values/kinds.js";
import { NATURAL_ORDER, type Order, strictly } from "../values/naturalOrder.js";
import { Range } from "./Range.js";
import { Tree } from "./Tree.js";

export type Sorted<K> = Map<K, unknown> | Set<K>;

interface State<K> {
  readonly order: Order<K>;
  readonly range: Range<K>;
  /** The collection behind a view. It is changed by its own methods, which Vue's proxy and a subclass must hear of. */
  readonly backing?: Sorted<K>;
}

const states = new Attachment<State<never>>();

function attach<K>(collection: Sorted<K>, state: State<K>): State<K> {
  states.attach(collection, state as unknown as State<never>);
  return state;
}

/** Makes `collection` go by `order`. */
export function startSorted<K>(collection: Sorted<K>, order: Order<K>): State<K> {
  const base = (isMap(collection) ? Map : Set).prototype as Sorted<K>;
  const tree = new Tree(strictly(order.compare), () => base.keys.call(collection));
  return attach(collection, { order, range: new Range(tree), backing: undefined });
}

/** Returns an instance of `type` that shows the `range` of `collection`. */
export function viewOf<K, V extends Sorted<K>>(type: new () => V, collection: Sorted<K>, range: Range<K>): V {
  const { order, backing = collection } = stateOf(collection);
  const view = Reflect.construct(type.prototype instanceof Map ? Map : Set, [], type) as V;
  attach(view, { order, range, backing });
  return view;
}

/** A copy that has taken the hidden properties along, as one by fast-copy's `copyStrict` has, gets a tree of its own. */
export function stateOf<K>(collection: Sorted<K>): State<K> {
  const state =
    states.of(collection) ??
    startSorted(collection, (states.ofOriginal(collection)?.order as Order<K>) ?? NATURAL_ORDER);
  return state as State<K>;
}

/** Returns the collection that holds the entries of `collection`: itself, unless it is a view. */
export function backingOf<K>(collection: Sorted<K>): Sorted<K> {
  return stateOf(collection).backing ?? collection;
}

/** Returns the range of `collection`, to be read. Reading the size tells a reactive proxy that the answer depends on the keys. */
export function rangeOf<K>(collection: Sorted<K>): Range<K> {
  const { range, backing = collection } = stateOf(collection);
  void backing.size;
  return range;
}

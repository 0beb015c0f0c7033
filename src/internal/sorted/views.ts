/** The arguments from which a view is made, and how one shows itself. */
import { unexpected } from "../../core/errors.js";
import { isMap } from "../values/kinds.js";
import { plain } from "./keys.js";
import type { Range } from "./Range.js";
import { type Sorted, stateOf } from "./state.js";
import type { Bound } from "./Tree.js";

/** The arguments of `subMap` and `subSet`. */
export type Ends<K> = [from: K, to: K] | [from: K, fromInclusive: boolean, to: K, toInclusive: boolean];

function boundOf<K>(key: K, isInclusive: boolean): Bound<K> {
  if (typeof isInclusive === "boolean") return { key: plain(key), isInclusive };
  throw unexpected(isInclusive, "true or false, to say whether the bound is inclusive");
}

export function headOf<K>(collection: Sorted<K>, to: K, isInclusive: boolean): Range<K> {
  return stateOf(collection).range.part(undefined, boundOf(to, isInclusive));
}

export function tailOf<K>(collection: Sorted<K>, from: K, isInclusive: boolean): Range<K> {
  return stateOf(collection).range.part(boundOf(from, isInclusive), undefined);
}

export function middleOf<K>(collection: Sorted<K>, ends: Ends<K>): Range<K> {
  const [from, fromInclusive, to, toInclusive] = ends.length === 2 ? [ends[0], true, ends[1], false] : ends;
  return stateOf(collection).range.part(boundOf(from, fromInclusive), boundOf(to, toInclusive));
}

/** One for each view, while its entries stay, since the runtime knows a cycle only by meeting the same object again. */
const standIns = new WeakMap<object, Sorted<unknown>>();

/** Returns what `console.log` should show for `collection`. It would take a view, which holds nothing, for empty. */
export function shownFor(collection: Sorted<unknown>, name: string): object {
  if (!stateOf(collection).backing) return collection;
  const partsOf = (it: Sorted<unknown>): unknown[] => [...it.entries()].flat();
  const [parts, last] = [partsOf(collection), standIns.get(collection)];
  if (last?.size === collection.size && partsOf(last).every((part, i) => Object.is(part, parts[i]))) {
    return last;
  }
  const base = (isMap(collection) ? Map : Set) as new (items: Iterable<unknown>) => Set<unknown>;
  const namesake = Object.defineProperty(class extends base {}, "name", { value: name });
  const standIn = new namesake(collection as Iterable<unknown>);
  standIns.set(collection, standIn);
  return standIn;
}

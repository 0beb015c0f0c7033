/**
 * How the range of a view is made from the arguments of `headMap` and the related methods, and how a view is
 * logged.
 */
import { unexpected } from "../../core/errors.js";
import { canonicalKey } from "../collections/canonicalKey.js";
import { isMap } from "../values/kinds.js";
import type { Bound, Range } from "./Range.js";
import { type Sorted, stateOf } from "./state.js";

/** The arguments of `subMap` and `subSet`. */
export type Ends<K> = [from: K, to: K] | [from: K, fromInclusive: boolean, to: K, toInclusive: boolean];

function boundOf<K>(key: K, isInclusive: boolean): Bound<K> {
  if (typeof isInclusive === "boolean") return { key: canonicalKey(key), isInclusive };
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

/**
 * What each view was last logged as. It is reused while the entries are the same, because the runtime detects
 * a cycle only by meeting the same object again. The reference is weak, so that it keeps no removed entry in
 * memory.
 */
const standIns = new WeakMap<object, WeakRef<Sorted<unknown>>>();

/**
 * Returns what `console.log` should show for `collection`. A view holds no entries, and would otherwise be
 * shown as empty.
 */
export function shownFor(collection: Sorted<unknown>, name: string): object {
  if (!stateOf(collection).backing) return collection;
  const partsOf = (it: Sorted<unknown>): unknown[] => [...it.entries()].flat();
  const [parts, last] = [partsOf(collection), standIns.get(collection)?.deref()];
  if (last?.size === collection.size && partsOf(last).every((part, i) => Object.is(part, parts[i]))) {
    return last;
  }
  const base = (isMap(collection) ? Map : Set) as new (items: Iterable<unknown>) => Set<unknown>;
  const namesake = Object.defineProperty(class extends base {}, "name", { value: name });
  const standIn = new namesake(collection as Iterable<unknown>);
  standIns.set(collection, new WeakRef(standIn));
  return standIn;
}

/** Collections that throw on every change. */
import { hide } from "../../internal/collections/hidden.js";
import { UnsupportedOperationException } from "../../lang/exceptions.js";

type SetOrMap = Set<unknown> | Map<unknown, unknown>;

const CHANGES = ["add", "set", "getOrInsert", "getOrInsertComputed", "delete", "clear"];

/**
 * It is an arrow because a `function` has the cycle `prototype.constructor`, which a recursive
 * `deepFreeze(set)` would follow forever.
 */
const refuse = (): never => {
  throw new UnsupportedOperationException("The collection is unmodifiable");
};

/** Makes every change to `collection` throw, and returns it. */
export function unmodifiable<C extends SetOrMap>(collection: C): C {
  for (const name of CHANGES) if (name in collection) hide(collection, name, refuse);
  return Object.freeze(collection);
}

/** Throws if `collection` is a frozen array or an unmodifiable set or map. */
export function requireModifiable(collection: object): void {
  if (Array.isArray(collection) ? Object.isFrozen(collection) : (collection as SetOrMap).clear === refuse) {
    refuse();
  }
}

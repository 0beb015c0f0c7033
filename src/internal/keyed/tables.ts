/** Where a collection keeps its table, and how a call goes through it. */
import { Attachment, FINDS_OWN_KEYS } from "../collections/hidden.js";
import { isMap, isSet } from "../values/kinds.js";
import { type Keyed, KeyTable, type Reader } from "./KeyTable.js";

const tables = new Attachment<KeyTable>();

/**
 * Returns the table of `collection`. A collection gets one with its first key for which `canHaveEqual` is
 * true.
 */
export const tableOf = (collection: object): KeyTable | undefined => tables.of(collection);

/** Gives `collection` a table, and returns it. */
export const addTable = (collection: object): KeyTable => tables.attach(collection, new KeyTable());

/** Whether `collection`, or the collection that it was copied from, has a table. */
export const hasOrCopiesTable = (collection: object): boolean => tables.ofOriginal(collection) !== undefined;

/** Whether `collection` is a set or a map whose `has` finds only the very key that it is given. */
export function comparesByReference(collection: object): collection is Keyed {
  return (
    (isSet(collection) || isMap(collection)) &&
    !(FINDS_OWN_KEYS in collection) &&
    !Object.hasOwn(collection, "has")
  );
}

/** Calls the method `name` of `methods` on `collection`, with the key of `table` that is equal to `key`. */
export function callWithEqualKey(
  table: KeyTable,
  collection: Keyed,
  methods: KeyedMethods,
  name: string,
  key: unknown,
  rest: unknown[],
): unknown {
  const method = methods[name];
  if (name === "get" || name === "has" || name === "delete") {
    const result = method.call(collection, table.find(collection, methods, key), ...rest);
    if (name === "delete") table.prune(collection);
    return result;
  }
  const claimed = table.claim(collection, methods, key);
  const { revision } = table;
  const result = method.call(collection, claimed, ...rest);
  // A subclass's `set` may call `this.delete(key)` first, which can make the table forget the key before it is stored.
  if (table.revision !== revision && claimed != null) table.enter(collection, methods, claimed);
  return result;
}

export type KeyedMethod = (this: Keyed, ...args: unknown[]) => unknown;
export type KeyedMethods = Reader & Record<string, KeyedMethod>;

/** Where a collection keeps its table. */
import { type Keyed, KeyTable, type Reader } from "./KeyTable.js";

/**
 * A hidden property, so that a collection and a proxy of it share one table. It holds a function that gives the table,
 * which a deep freeze therefore does not reach.
 */
const TABLE = Symbol("keys");

/** The mark, in any copy of the library, of a class or a hidden method that finds the equal key by itself. */
export const GOES_BY_EQUALS = Symbol.for("java-function.goesByEquals");

/** The tables of the collections that were frozen before they needed one. */
const tablesOfFrozen = new WeakMap<object, KeyTable>();

/** Returns the table of `collection`, which it has once it has met a key that can have an equal. */
export function tableOf(collection: object): KeyTable | undefined {
  const holder = (collection as { [TABLE]?: unknown })[TABLE];
  // A mock may answer to any key.
  const table: unknown =
    typeof holder === "function" ? (holder as () => unknown)() : tablesOfFrozen.get(collection);
  return table instanceof KeyTable ? table : undefined;
}

/** Gives `collection` a table, and returns it. */
export function addTable(collection: object): KeyTable {
  const table = new KeyTable();
  if (Object.isExtensible(collection)) hide(collection, TABLE, () => table);
  else tablesOfFrozen.set(collection, table);
  return table;
}

/** Gives `collection` a property that neither prints nor counts in a comparison, and returns it. */
export function hide<C extends object>(collection: C, name: PropertyKey, value: unknown): C {
  return Object.defineProperty(collection, name, { value, configurable: true, writable: true });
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
  const { losses } = table;
  const result = method.call(collection, claimed, ...rest);
  // A method of the user's may call back, and so have the table drop the key before it is there.
  if (table.losses !== losses && claimed != null) table.enter(collection, methods, claimed);
  return result;
}

export type KeyedMethod = (this: Keyed, ...args: unknown[]) => unknown;
export type KeyedMethods = Reader & Record<string, KeyedMethod>;

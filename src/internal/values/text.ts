/** Formats JavaScript's values as Java does. */
import { hasMethod, isCollection, isMap, isObject, lineageOf } from "./kinds.js";

/** Java's `String.valueOf`. Arrays, sets and maps print as Java's collections do. */
export function stringOf(value: unknown): string {
  if (value == null) return "null";
  if (typeof value === "string") return value;
  if (isCollection(value) && !hasOwnText(value)) return stringOfCollection(value);
  const isMute = isObject(value) && typeof value !== "function" && !hasMethod(value, "toString");
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Java's default text is no better
  return isMute ? "[object Object]" : String(value);
}

/**
 * Formats a collection as Java does. If two collections contain each other, Java overflows the stack; here
 * the second visit prints `[...]` or `{...}`.
 */
export function stringOfCollection(collection: Iterable<unknown>): string {
  const selfText = isMap(collection) ? "(this Map)" : "(this Collection)";
  const part = (item: unknown): string => (item === collection ? selfText : stringOf(item));
  const parts = (): string[] =>
    isMap(collection)
      ? Array.from(collection, ([key, value]) => `${part(key)}=${part(value)}`)
      : Array.from(collection, part);
  const inside = printOnce(collection, parts)?.join(", ") ?? "...";
  return isMap(collection) ? `{${inside}}` : `[${inside}]`;
}

/**
 * Returns a function that calls `print`, or returns undefined if an outer call is already printing the same
 * `value`.
 */
export function cycleGuard(): <T>(value: unknown, print: () => T) => T | undefined {
  const open = new Set<unknown>();
  return (value, print) => {
    if (open.has(value)) return undefined;
    open.add(value);
    try {
      return print();
    } finally {
      open.delete(value);
    }
  };
}

const printOnce = cycleGuard();

/**
 * Whether `value` overrides JavaScript's `toString`. `Array.isArray` recognizes the `Array.prototype` of any
 * realm, because it is the only prototype that is itself an array.
 */
function hasOwnText(value: object): boolean {
  const prototypes = lineageOf(value).filter((prototype) => !Array.isArray(prototype));
  return [value, ...prototypes].some((owner) => Object.hasOwn(owner, "toString"));
}

/**
 * Converts `value` for a `toJSON` method to return. `JSON.stringify` does not call `toJSON` again on that
 * result, so without this, an Optional of a `Date` would be written as `{}`.
 */
export function jsonOf(value: unknown, key?: string): unknown {
  if (hasMethod(value, "toJSON")) return value.toJSON(key);
  return typeof value === "bigint" ? jsonOfLong(value) : (value ?? null);
}

/** A `long` as a number or, where the readers of JSON would round that, as a string of digits. */
export function jsonOfLong(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** Java's text for JavaScript's values. */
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

/** Java's text for a collection. Where two hold each other, and Java overflows, the second visit gives `[...]` or `{...}`. */
export function stringOfCollection(collection: Iterable<unknown>): string {
  const itself = isMap(collection) ? "(this Map)" : "(this Collection)";
  const part = (item: unknown): string => (item === collection ? itself : stringOf(item));
  const parts = (): string[] =>
    isMap(collection)
      ? Array.from(collection, ([key, value]) => `${part(key)}=${part(value)}`)
      : Array.from(collection, part);
  const inside = printOnce(collection, parts)?.join(", ") ?? "...";
  return isMap(collection) ? `{${inside}}` : `[${inside}]`;
}

/** Returns a guard that calls `print`, or gives undefined if `value` is being printed by it already, further out. */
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

/** Whether the `toString` is not JavaScript's. A realm's `Array.prototype` is the one prototype that is an array. */
function hasOwnText(value: object): boolean {
  const prototypes = lineageOf(value).filter((prototype) => !Array.isArray(prototype));
  return [value, ...prototypes].some((owner) => Object.hasOwn(owner, "toString"));
}

/** What `JSON.stringify` should write for a value that another's `toJSON` returns, and which it will not ask. */
export function jsonOf(value: unknown, key?: string): unknown {
  if (hasMethod(value, "toJSON")) return value.toJSON(key);
  return typeof value === "bigint" ? jsonOfLong(value) : (value ?? null);
}

/** A `long` as a number or, where the readers of JSON would round that, as a string of digits. */
export function jsonOfLong(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

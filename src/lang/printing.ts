/** Java's text for JavaScript's values. */
import { hasMethod, isObject } from "./equality.js";

/** Java's `String.valueOf`. Arrays, sets and maps print as Java's collections do. */
export function stringOf(value: unknown): string {
  if (value == null) return "null";
  const part = (item: unknown): string =>
    item !== value ? stringOf(item) : value instanceof Map ? "(this Map)" : "(this Collection)";

  if (hasBuiltInText(value)) {
    if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, part).join(", ")}]`;
    if (value instanceof Map) return `{${Array.from(value, ([k, v]) => `${part(k)}=${part(v)}`).join(", ")}}`;
  }
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Java's default text is no better
  return isObject(value) && !hasMethod(value, "toString") ? "[object Object]" : String(value);
}

function hasBuiltInText(value: object): boolean {
  return value.toString === Object.prototype.toString || value.toString === Array.prototype.toString;
}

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

/** Java's `Double.toString`: always a fraction, and an exponent outside the range from 10⁻³ to 10⁷. */
export function stringOfDouble(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
    return Number.isInteger(value) ? `${value}.0` : String(value);
  }
  const shortest = value.toExponential();
  return (shortest.includes(".") ? shortest : value.toExponential(1)).replace(/e\+?/, "E");
}

/** Java's `%f`. Like `toLocaleString` and unlike `toFixed`, it rounds the shortest decimal and has no exponent. */
export function fixedStringOf(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  return value.toLocaleString("en-US", {
    useGrouping: false,
    minimumFractionDigits: 6,
    maximumFractionDigits: 6,
  });
}

/** The key of the method by which an object tells `console.log` how to show it, where that is supported. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Formats a `double` as Java does. */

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

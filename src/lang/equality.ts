/** Java's `equals` for JavaScript's values. `hashing.ts` holds the hashes that agree with it. */

/** Whether `a` is `b` or equal to it. Null and undefined are equal, and so are 0 and -0, and NaN and NaN. */
export function areEqual(a: unknown, b: unknown): boolean {
  return a === b || isEqualTo(a, b);
}

/** Java's `a.equals(b)`. Unlike `areEqual`, it asks an object even about itself. */
export function isEqualTo(a: unknown, b: unknown): boolean {
  if (a == null) return b == null;
  if (hasMethod(a, "equals")) return a.equals(b) as boolean;
  if (a === b || Object.is(a, b)) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.findIndex((item, i) => !areEqual(item, b[i])) < 0;
  }
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b);
  if (a instanceof Set) return b instanceof Set && haveEqualEntries(a, b);
  return a instanceof Map && b instanceof Map && haveEqualEntries(a, b);
}

/** Whether `value` is an object with a method of this name. */
export function hasMethod<M extends string>(
  value: unknown,
  name: M,
): value is Record<M, (...args: unknown[]) => unknown> {
  return isObject(value) && typeof (value as Record<M, unknown>)[name] === "function";
}

/** Whether `value` has an identity, which is to say that it is no primitive. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Pairs each entry of `a` with an equal one of `b`: by its key if that is shared, and otherwise by search. */
function haveEqualEntries(a: Set<unknown> | Map<unknown, unknown>, b: typeof a): boolean {
  const unpaired = new Map(b.entries());
  const pair = ([key, value]: [unknown, unknown]): boolean => {
    for (const other of unpaired.has(key) ? [key] : unpaired.keys()) {
      if (areEqual(key, other) && areEqual(value, unpaired.get(other))) return unpaired.delete(other);
    }
    return false;
  };
  return a.size === b.size && [...a.entries()].every(pair);
}

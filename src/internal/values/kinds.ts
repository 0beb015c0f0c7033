/** What kind of thing a value is, whichever realm it comes from and whichever proxy it is behind. */

type AnyMethod = (...args: unknown[]) => unknown;
type Tagged = { [Symbol.toStringTag]?: string } | null | undefined;

/** Whether `value` is an object or a function, and not a primitive. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/**
 * Whether `value` is an object other than a class. A class's static `equals(a, b)` compares its instances,
 * and must not be called to compare the class.
 */
function isInstance(value: unknown): value is Record<string, unknown> {
  return typeof value === "function" ? value.prototype === undefined : isObject(value);
}

export function hasMethod<M extends string>(value: unknown, name: M): value is Record<M, AnyMethod> {
  return isInstance(value) && typeof value[name] === "function";
}

// These two run for every key. Reading `value.equals` is several times faster than the `value[name]` of `hasMethod`.
export function hasEquals(value: unknown): value is { equals: AnyMethod } {
  return isInstance(value) && typeof value.equals === "function";
}

export function hasHashCode(value: unknown): value is { hashCode: AnyMethod } {
  return isInstance(value) && typeof value.hashCode === "function";
}

export function isDate(value: unknown): value is Date {
  if (!isInstance(value) || typeof value.getTime !== "function") return false;
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
}

export function isSet(value: unknown): value is Set<unknown> {
  return (
    value instanceof Set || ((value as Tagged)?.[Symbol.toStringTag] === "Set" && hasMethod(value, "has"))
  );
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return (
    value instanceof Map || ((value as Tagged)?.[Symbol.toStringTag] === "Map" && hasMethod(value, "has"))
  );
}

/** Whether `value` is an array, a set or a map. */
export function isCollection(value: unknown): value is unknown[] | Set<unknown> | Map<unknown, unknown> {
  return Array.isArray(value) || isSet(value) || isMap(value);
}

/**
 * The key of the method that replaces the elements of a `PriorityQueue` after a removal. All copies of the
 * library share this symbol.
 */
export const REFILL = Symbol.for("java-function.refill");

export function isQueue(value: unknown): value is Iterable<unknown> & { [REFILL](kept: unknown[]): void } {
  return isObject(value) && REFILL in value;
}

const OPTIONALS: readonly unknown[] = ["Optional", "OptionalInt", "OptionalLong", "OptionalDouble"];

/** Whether `value` is one of the four Optionals, of any copy of the library. */
export function isOptional(value: object): value is { readonly value: unknown } {
  // A user's key may have a getter named `type`, or be behind a proxy that throws for an unknown name, so nothing is read.
  return "isPresent" in value && OPTIONALS.includes(Reflect.getOwnPropertyDescriptor(value, "type")?.value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === "function";
}

/** Whether `value` has structural equality: it can be equal to an object other than itself. */
export function hasStructuralEquality(value: unknown): value is object {
  return isObject(value) && (hasEquals(value) || isDate(value) || isCollection(value));
}

/** Whether a set or a map can hold another key that is equal to `key`. Null is equal to undefined. */
export function canHaveEqual(key: unknown): boolean {
  return key == null || hasStructuralEquality(key);
}

/** The prototypes of `value`, nearest first, without the `Object.prototype` of its realm. */
export function lineageOf(value: object): object[] {
  const lineage: object[] = [];
  for (let link = Reflect.getPrototypeOf(value); link !== null; link = Reflect.getPrototypeOf(link)) {
    lineage.push(link);
  }
  return lineage.slice(0, -1);
}

/**
 * All that this library knows of other libraries' values. It imports none of them.
 *
 * To add a kind, add a row to `KINDS`, and one to `__tests__/package/support/consumer/real-kinds.mjs`.
 */
import { identityHash } from "../../core/identity.js";
import { cachedDeclarationOf } from "../../core/metadata.js";
import { hasMethod, isObject, lineageOf } from "./kinds.js";

/** The rows of `KINDS` cannot import the types that they read. */
type Value = any;

export interface ForeignKind {
  /**
   * Recognizes the kind by a marker that every copy of its library sets. A class name would not survive
   * minification.
   */
  readonly isIt: (value: Value) => boolean;
  /**
   * Returns primitives that are the same for any two equal values. `base` is the library's own prototype:
   * call methods through it, because a subclass may override them.
   */
  readonly hashPartsOf?: (value: Value, base: Value) => Iterable<unknown>;
  /** Whether its `equals` throws on a value from another copy of its library. */
  readonly refusesCopies?: true;
}

const tagged = (tag: string) => (value: Value) => value[Symbol.toStringTag] === tag;

// Temporal's string may end in a time zone or a calendar in brackets. That can have two names for equal
// values, so it is cut off.
const isoText: ForeignKind["hashPartsOf"] = (value, base) => base.toString.call(value).split("[", 1);
const instant: ForeignKind["hashPartsOf"] = (value) => [value.epochNanoseconds];
const hexText: ForeignKind["hashPartsOf"] = (value, base) => [base.toHexString.call(value)];

// An invalid value or a NaN is not equal to any other, so each gets a hash of its own.
const unique = (value: Value): number[] => [identityHash(value)];
const ifValid = (hashPartsOf: (value: Value) => unknown[]) => (value: Value) =>
  value.isValid ? hashPartsOf(value) : unique(value);

// Two equal Luxon durations can have different totals in milliseconds, depending on their
// `conversionAccuracy`, so each unit is hashed.
const UNITS = ["years", "quarters", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds"];

const KINDS: readonly ForeignKind[] = [
  { isIt: tagged("Temporal.PlainDate"), hashPartsOf: isoText },
  { isIt: tagged("Temporal.PlainDateTime"), hashPartsOf: isoText },
  { isIt: tagged("Temporal.PlainTime"), hashPartsOf: isoText },
  { isIt: tagged("Temporal.PlainYearMonth"), hashPartsOf: isoText },
  { isIt: tagged("Temporal.PlainMonthDay"), hashPartsOf: isoText },
  { isIt: tagged("Temporal.Instant"), hashPartsOf: instant },
  { isIt: tagged("Temporal.ZonedDateTime"), hashPartsOf: instant, refusesCopies: true },
  { isIt: tagged("Temporal.Duration") },
  { isIt: (it) => it.isLuxonDateTime === true, hashPartsOf: ifValid((it) => [+it]) },
  { isIt: (it) => it.isLuxonDuration === true, hashPartsOf: ifValid((it) => UNITS.map((unit) => it[unit])) },
  { isIt: (it) => it.isLuxonInterval === true, hashPartsOf: ifValid((it) => [+it.start, +it.end]) },
  // decimal.js, and so Prisma: the exponent and the digits. The sign is left out, since 0 equals -0.
  {
    isIt: (it) => it.toStringTag === "[object Decimal]",
    hashPartsOf: (it) => (Number.isNaN(it.s) ? unique(it) : [it.e].concat(it.d)),
  },
  { isIt: (it) => it.__isLong__ === true, hashPartsOf: (it) => [it.low, it.high] },
  { isIt: (it) => it._bsontype === "ObjectId" || it._bsontype === "ObjectID", hashPartsOf: hexText },
  { isIt: (it) => it._bsontype === "Binary" && hasMethod(it, "toHexString"), hashPartsOf: hexText }, // a UUID
  { isIt: (it) => ArrayBuffer.isView(it) && "isBuffer" in it.constructor, hashPartsOf: (it) => it },
  // These have no `equals`. Their rows let values from two copies of the library be compared.
  { isIt: (it) => it._isBigNumber === true },
  { isIt: (it) => it.$isDayjsObject === true },
  { isIt: (it) => it._isAMomentObject === true },
];

export const foreignKindOf = (value: object): ForeignKind | undefined =>
  KINDS.find(({ isIt }) => isIt(value));

/**
 * Whether `a` and `b` are of different known kinds. The `equals` of one would throw on the other, or convert
 * it.
 */
export function areOfTwoKinds(a: object, b: unknown): boolean {
  if (!isObject(b) || Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b)) return false;
  const kind = foreignKindOf(a);
  return kind !== undefined && kind !== (foreignKindOf(b) ?? kind);
}

/**
 * Returns a hash of the value's family: the objects that may be passed to its `equals`. The family is its
 * known kind, in any copy of that library, or else its topmost class. A kind is hashed by its index in
 * `KINDS`. Add new rows at the end, so that two versions of this library agree.
 */
export function hashOfFamily(value: object, kind = foreignKindOf(value)): number {
  return kind && !kind.refusesCopies
    ? Math.imul(KINDS.indexOf(kind) + 1, 0x85ebca6b)
    : identityHash(lineageOf(value).at(-1) ?? Object.prototype);
}

/** The topmost prototype of `value` that defines the method `name`. */
function originOf(value: object, name: string): Value {
  return lineageOf(value)
    .filter((prototype) => Object.hasOwn(prototype, name))
    .at(-1);
}

/**
 * Returns the primitives to hash, if `value` is of a known kind and does not override that kind's `equals`.
 */
export function foreignPartsOf(
  value: { equals: unknown },
  kind = foreignKindOf(value),
): Iterable<unknown> | undefined {
  if (kind?.hashPartsOf === undefined) return undefined;
  const base: Value = originOf(value, "equals");
  return base?.equals === value.equals ? kind.hashPartsOf(value, base) : undefined;
}

/**
 * The values that `compareForeign` can order. Temporal's `valueOf` returns `never`, which is assignable to
 * `number`. `PlainMonthDay` has no order, and is excluded because it has a `monthCode` but no `year`.
 */
export type ForeignOrdered =
  | { comparedTo(other: never): number | null }
  | { cmp(other: never): number }
  | { compare(other: never): number }
  | { valueOf(): number | bigint; monthCode?: never }
  | { valueOf(): never; year: number };

const ORDER_METHODS = ["comparedTo", "cmp", "compare"];

/**
 * Whether `it` is a comparator, whose `compare(a, b)` does not compare `it` itself. The `compare` of a
 * fraction.js value also declares two parameters, but its `valueOf` returns a primitive.
 */
const isComparator = (it: Value): boolean =>
  (it.compare.length === 2 && isObject(it.valueOf?.() ?? it)) ||
  cachedDeclarationOf(it.constructor)?.method === "compare";

/**
 * Compares `a` and `b` with their own library's method. Returns undefined unless they are of the same kind,
 * and that kind has an order. If the order comes from `valueOf`, the two results are passed to
 * `compareValues`.
 */
export function compareForeign(
  a: Value,
  b: Value,
  compareValues: (a: unknown, b: unknown) => unknown,
): unknown {
  if (String(a[Symbol.toStringTag]).startsWith("Temporal.")) {
    return areOfOneKind(a, b, "valueOf") ? a.constructor.compare?.(a, b) : undefined;
  }
  const name = ORDER_METHODS.find((name) => hasMethod(a, name)) ?? "valueOf";
  if (!areOfOneKind(a, b, name) || (name === "compare" && isComparator(a))) return undefined;
  return name === "valueOf" ? compareValues(a.valueOf(), b.valueOf()) : a[name](b);
}

/**
 * Whether both have the method `name`, and either match the same row of `KINDS` or inherit the method from
 * the same class.
 */
function areOfOneKind(a: object, b: object, name: string): boolean {
  if (!hasMethod(a, name) || !hasMethod(b, name)) return false;
  if (Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b)) return true;
  const [first, second] = [a, b].map((it) => foreignKindOf(it) ?? originOf(it, name) ?? lineageOf(it).at(-1));
  return first === second;
}

/**
 * All that this library knows of other libraries' values. It imports none of them.
 *
 * To add a kind, add a row to `KINDS`, and one to `__tests__/package/support/consumer/real-kinds.mjs`.
 */
import { identityHash } from "../../core/identity.js";
import { cachedDeclarationOf } from "../../core/metadata.js";
import { hasMethod, isObject, lineageOf } from "./kinds.js";

/** No row can import the type that it reads. */
type Value = any;

export interface ForeignKind {
  /** Knows the kind, in any copy of its library, by a mark that it publishes. A class name would not survive minifying. */
  readonly isIt: (value: Value) => boolean;
  /** Primitives that are the same wherever its `equals` holds. `base` has its methods, which a subclass may replace. */
  readonly partsOf?: (value: Value, base: Value) => Iterable<unknown>;
  /** Whether its `equals` throws on a value from another copy of its library. */
  readonly refusesCopies?: true;
}

const tagged = (tag: string) => (value: Value) => value[Symbol.toStringTag] === tag;

// What stands in brackets after Temporal's text is a zone or a calendar, which may have two names.
const isoText: ForeignKind["partsOf"] = (value, base) => base.toString.call(value).split("[", 1);
const instant: ForeignKind["partsOf"] = (value) => [value.epochNanoseconds];
const hexText: ForeignKind["partsOf"] = (value, base) => [base.toHexString.call(value)];

// What is invalid or NaN is equal to nothing, so no two need hash alike.
const unique = (value: Value): number[] => [identityHash(value)];
const ifValid = (partsOf: (value: Value) => unknown[]) => (value: Value) =>
  value.isValid ? partsOf(value) : unique(value);

// Equal durations can differ in their milliseconds, by their conversion accuracy.
const UNITS = ["years", "quarters", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds"];

const KINDS: readonly ForeignKind[] = [
  { isIt: tagged("Temporal.PlainDate"), partsOf: isoText },
  { isIt: tagged("Temporal.PlainDateTime"), partsOf: isoText },
  { isIt: tagged("Temporal.PlainTime"), partsOf: isoText },
  { isIt: tagged("Temporal.PlainYearMonth"), partsOf: isoText },
  { isIt: tagged("Temporal.PlainMonthDay"), partsOf: isoText },
  { isIt: tagged("Temporal.Instant"), partsOf: instant },
  { isIt: tagged("Temporal.ZonedDateTime"), partsOf: instant, refusesCopies: true },
  { isIt: tagged("Temporal.Duration") },
  { isIt: (it) => it.isLuxonDateTime === true, partsOf: ifValid((it) => [+it]) },
  { isIt: (it) => it.isLuxonDuration === true, partsOf: ifValid((it) => UNITS.map((unit) => it[unit])) },
  { isIt: (it) => it.isLuxonInterval === true, partsOf: ifValid((it) => [+it.start, +it.end]) },
  // decimal.js, and so Prisma: the exponent and the digits. The sign is left out, since 0 equals -0.
  {
    isIt: (it) => it.toStringTag === "[object Decimal]",
    partsOf: (it) => (Number.isNaN(it.s) ? unique(it) : [it.e].concat(it.d)),
  },
  { isIt: (it) => it.__isLong__ === true, partsOf: (it) => [it.low, it.high] },
  { isIt: (it) => it._bsontype === "ObjectId" || it._bsontype === "ObjectID", partsOf: hexText },
  { isIt: (it) => it._bsontype === "Binary" && hasMethod(it, "toHexString"), partsOf: hexText }, // a UUID
  { isIt: (it) => ArrayBuffer.isView(it) && "isBuffer" in it.constructor, partsOf: (it) => it },
  // These have no `equals`. Their rows let values from two copies of the library be compared.
  { isIt: (it) => it._isBigNumber === true },
  { isIt: (it) => it.$isDayjsObject === true },
  { isIt: (it) => it._isAMomentObject === true },
];

export const foreignKindOf = (value: object): ForeignKind | undefined =>
  KINDS.find(({ isIt }) => isIt(value));

/** Whether `a` and `b` are of two known kinds. The `equals` of one would throw on the other, or convert it. */
export function areOfTwoKinds(a: object, b: unknown): boolean {
  if (!isObject(b) || Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b)) return false;
  const kind = foreignKindOf(a);
  return kind !== undefined && kind !== (foreignKindOf(b) ?? kind);
}

/**
 * Returns a hash of what `value` shares with all that its `equals` may be shown: its kind, in any copy of its library, or
 * else its topmost class. A kind goes by its row, so that two copies of this library agree: add new rows at the end.
 */
export function hashOfFamily(value: object, kind = foreignKindOf(value)): number {
  return kind && !kind.refusesCopies
    ? Math.imul(KINDS.indexOf(kind) + 1, 0x85ebca6b)
    : identityHash(lineageOf(value).at(-1) ?? Object.prototype);
}

/** The prototype of the class that first gave `value` the method `name`. */
function originOf(value: object, name: string): Value {
  return lineageOf(value)
    .filter((prototype) => Object.hasOwn(prototype, name))
    .at(-1);
}

/** Returns what to hash `value` by, if it is of a known kind, and has the `equals` of that kind. */
export function foreignPartsOf(
  value: { equals: unknown },
  kind = foreignKindOf(value),
): Iterable<unknown> | undefined {
  if (kind?.partsOf === undefined) return undefined;
  const base: Value = originOf(value, "equals");
  return base?.equals === value.equals ? kind.partsOf(value, base) : undefined;
}

/**
 * The values that `compareForeign` has an answer for. Temporal's `valueOf` gives `never`, which passes for a
 * number; a `monthCode` with no `year` marks `PlainMonthDay`, which has no order.
 */
export type ForeignOrdered =
  | { comparedTo(other: never): number | null }
  | { cmp(other: never): number }
  | { compare(other: never): number }
  | { valueOf(): number | bigint; monthCode?: never }
  | { valueOf(): never; year: number };

const ORDER_METHODS = ["comparedTo", "cmp", "compare"];

/** A comparator's `compare` is about two other values. A fraction's declares two parameters too, but it has a value. */
const isComparator = (it: Value): boolean =>
  (it.compare.length === 2 && isObject(it.valueOf?.() ?? it)) ||
  cachedDeclarationOf(it.constructor)?.method === "compare";

/**
 * Returns what their own library says of the order of `a` and `b`, or undefined unless they are of one kind that has an
 * order. Where that is the order of their `valueOf`, `compareValues` gives it.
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

/** Whether both have the method `name`, and are of one row, or else have it from one class. */
function areOfOneKind(a: object, b: object, name: string): boolean {
  if (!hasMethod(a, name) || !hasMethod(b, name)) return false;
  if (Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b)) return true;
  const [first, second] = [a, b].map((it) => foreignKindOf(it) ?? originOf(it, name) ?? lineageOf(it).at(-1));
  return first === second;
}

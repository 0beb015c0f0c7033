/** Reads a record's class and components, for equality, hashing and formatting. */
import { areEqual } from "./equality.js";
import { hashCode, hashOfString, scramble } from "./hashing.js";
import { lineageOf } from "./kinds.js";

/**
 * The key under which a record inherits a reference to `Record.prototype`. All copies of the library share
 * it.
 */
export const RECORD_BASE = Symbol.for("java-function.record");

export interface AnyRecord {
  readonly [RECORD_BASE]: AnyRecord;
  readonly [name: string]: unknown;
}

/** It reads no property, since a user's key may be behind a proxy that throws for an unknown one. */
export const isRecord = (value: object): value is AnyRecord => RECORD_BASE in value;

/** Whether `value` is a record that has replaced neither `equals` nor `hashCode`. */
export const isPlainRecord = (value: object): value is AnyRecord =>
  isRecord(value) &&
  value.equals === value[RECORD_BASE].equals &&
  value.hashCode === value[RECORD_BASE].hashCode;

/**
 * Whether `name` is one of a record's three methods. Such a field is an arrow function or a test spy, and not
 * a component.
 */
export const isMethodName = (name: string): boolean =>
  name === "equals" || name === "hashCode" || name === "toString";

/**
 * Whether `name`, from a `for…in` loop over `record`, is a component. The engine optimizes `hasOwnProperty`
 * in such a loop.
 */
const isComponent = (record: object, name: string): boolean =>
  Object.prototype.hasOwnProperty.call(record, name) && !isMethodName(name);

/** The names of the components. */
export const componentsOf = (record: object): string[] =>
  Object.keys(record).filter((name) => !isMethodName(name));

/**
 * Throws if `record`, which has no components, has a constructor with parameters. Its state is then probably
 * in `#private` fields.
 */
function requireStateless(record: AnyRecord): void {
  if (lineageOf(record).some(({ constructor }) => constructor.length > 0)) {
    throw new TypeError(
      `The record ${record.constructor.name} has no component, though its constructor takes arguments, so all its instances would be equal. ` +
        "Keep its state in plain readonly fields, and not in #private ones. " +
        "If its fields are all optional, give one a value, as in: readonly name?: string = undefined",
    );
  }
}

/**
 * The prototype of a record's class. It is undefined for a result of `recordOf`, from any copy of the
 * library.
 */
export function classOf(record: AnyRecord): object | undefined {
  const prototype = Object.getPrototypeOf(record) as object;
  return prototype === record[RECORD_BASE] ? undefined : prototype;
}

/** Whether two records of one class have equal components. An absent one counts as null. */
export function haveEqualComponents(a: AnyRecord, b: AnyRecord): boolean {
  const names = Object.keys(b);
  let count = 0;
  for (const name in a) {
    // Nearly always the two have the same fields in the same order.
    if (name !== names[count++] || !isComponent(a, name)) return haveEqualComponentsByName(a, b);
  }
  if (count === 0 || count < names.length) return haveEqualComponentsByName(a, b);
  for (const name in a) if (!areEqual(a[name], b[name])) return false;
  return true;
}

function haveEqualComponentsByName(a: AnyRecord, b: AnyRecord): boolean {
  const [first, second] = [a, b].map(
    (record) => new Map(componentsOf(record).map((name) => [name, record[name]])),
  );
  if (first.size === 0) requireStateless(a);
  return [...new Set([...first.keys(), ...second.keys()])].every((name) =>
    areEqual(first.get(name), second.get(name)),
  );
}

/**
 * Combines the `hashOfPart` of each component. The order of the components does not matter, and null
 * components are skipped.
 */
export function hashOfComponents(
  record: AnyRecord,
  hashOfPart: (part: unknown, name: string) => number = hashCode,
): number {
  let hash = 0;
  let isEmpty = true;
  for (const name in record) {
    if (!isComponent(record, name)) continue;
    isEmpty = false;
    const part = record[name];
    if (part != null) hash = (hash + scramble(scramble(hashOfString(name)) + hashOfPart(part, name))) | 0;
  }
  if (isEmpty) requireStateless(record);
  return hash;
}

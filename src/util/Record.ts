import { unexpected } from "../core/errors.js";
import { identityHash } from "../core/identity.js";
import { isObject, lineageOf } from "../internal/values/kinds.js";
import {
  type AnyRecord,
  classOf,
  componentsOf,
  hashOfComponents,
  haveEqualComponents,
  isMethodName,
  isRecord,
  RECORD_BASE,
} from "../internal/values/records.js";
import { stringOf } from "../internal/values/text.js";

/** What every record has. */
type RecordMethods = {
  /** Tells whether `other` is a record of the same class, with components that are equal by `Objects.equals`. */
  equals(other: unknown): boolean;
  /** Returns a hash of the components. As in Java, its value is not specified. */
  hashCode(): number;
  /** Returns Java's text, such as `Point[x=1, y=2]`. A minifier changes the name of the class. */
  toString(): string;
};

// A constant has no type of its name, so TypeScript's own `Record<K, V>` still works in a file that imports this one.
/**
 * The base class of records. A record's components are its own enumerable fields: a `#private` field is none.
 *
 * `equals` and `hashCode` throw TypeError on a record that has no component, though its constructor has parameters.
 * Unlike in Java, a component that is an array goes by its content.
 *
 * `{ ...point, x: 1 }` compiles as a `Point`, but is a plain object, with no `equals`. Call the constructor.
 *
 * @example
 * class Point extends Record { constructor(readonly x: number, readonly y: number) { super(); } }
 * new Point(1, 2).equals(new Point(1, 2)) // => true
 * String(new Point(1, 2)) // => Point[x=1, y=2]
 */
export const Record = class Record {
  static {
    Object.defineProperty(this.prototype, RECORD_BASE, { value: this.prototype });
  }

  equals(this: AnyRecord, other: unknown): boolean {
    const isOfMyClass = isObject(other) && isRecord(other) && classOf(other) === classOf(this);
    return isOfMyClass && haveEqualComponents(this, other);
  }

  hashCode(this: AnyRecord): number {
    const base = this[RECORD_BASE];
    // An `equals` that is replaced alone may ignore any component, and must not be shown a record of another family.
    const hasEqualsAlone = this.equals !== base.equals && this.hashCode === base.hashCode;
    return hasEqualsAlone ? identityHash(lineageOf(this).at(-2) ?? base) : hashOfComponents(this);
  }

  toString(this: AnyRecord): string {
    const components = componentsOf(this).map((name) => `${name}=${stringOf(this[name])}`);
    return `${classOf(this)?.constructor.name ?? "Record"}[${components.join(", ")}]`;
  }
} as unknown as abstract new () => RecordMethods;

/**
 * Returns a frozen, shallow copy of a plain object, which is equal to any other with equal parts: a local record.
 *
 * `{ ...key, x: 0 }` compiles as a record, but is a plain object, which goes by identity. Write `recordOf({ ...key, x: 0 })`.
 *
 * @throws TypeError if `parts` is no plain object, or has a part named `equals`, `hashCode` or `toString`.
 * @example
 * Stream.of({ id: 1 }, { id: 1 }).distinct().count() // => 2
 * Stream.of({ id: 1 }, { id: 1 }).map(recordOf).distinct().count() // => 1
 */
export function recordOf<P extends object>(parts: P): Readonly<P> & RecordMethods {
  if (!isPlainObject(parts)) throw unexpected(parts, "a plain object, such as { shop, year }");
  const record = new (Record as new () => object)();
  for (const name of Object.keys(parts)) {
    if (isMethodName(name)) {
      throw new TypeError(
        `A part of a record cannot be named "${name}", as one of its methods is. Rename it.`,
      );
    }
    // Assigning `__proto__` would set the prototype.
    if (name === "__proto__") Object.defineProperty(record, name, { enumerable: true, writable: true });
  }
  return Object.freeze(Object.assign(record, parts)) as Readonly<P> & RecordMethods;
}

/** It may come from another realm, or have no prototype. */
function isPlainObject(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}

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

/** The methods that every record has. */
type RecordMethods = {
  /** Returns whether `other` is a record of the same class whose components are equal by `Objects.equals`. */
  equals(other: unknown): boolean;
  /** Returns a hash code of the components. As in Java, the exact value is not specified. */
  hashCode(): number;
  /**
   * Returns the same string as Java, such as `Point[x=1, y=2]`. A minifier may change the class name in it.
   */
  toString(): string;
};

// `Record` is a constant, because a class would also declare a type of that name. That type would hide
// TypeScript's own `Record<K, V>` in a file that imports this one.
/**
 * The base class of records, which are compared by value. A record's components are its own enumerable
 * fields. A `#private` field is not a component. Unlike in Java, an array component is compared by value.
 *
 * `equals` and `hashCode` throw TypeError if the constructor has parameters but the record has no components.
 *
 * Do not copy a record with spread: `{ ...point, x: 1 }` compiles as a `Point`, but is a plain object without
 * `equals`. Call the constructor instead.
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
    // A subclass that overrides only `equals` may ignore any component, so no component can be hashed. The
    // hash comes from its topmost record class, so that its `equals` is not called with an unrelated record.
    const hasEqualsAlone = this.equals !== base.equals && this.hashCode === base.hashCode;
    return hasEqualsAlone ? identityHash(lineageOf(this).at(-2) ?? base) : hashOfComponents(this);
  }

  toString(this: AnyRecord): string {
    const components = componentsOf(this).map((name) => `${name}=${stringOf(this[name])}`);
    return `${classOf(this)?.constructor.name ?? "Record"}[${components.join(", ")}]`;
  }
} as unknown as abstract new () => RecordMethods;

/**
 * Returns a record with the properties of a plain object, like a local record in Java. The result is a
 * frozen, shallow copy. Two results are equal if their properties are equal.
 *
 * Do not copy it with spread alone: `{ ...key, x: 0 }` compiles as a record, but is a plain object, which is
 * compared by reference. Write `recordOf({ ...key, x: 0 })`.
 *
 * @throws TypeError if `parts` is not a plain object, or has a property named `equals`, `hashCode` or
 * `toString`.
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

/** Also accepts a plain object from another realm, and an object with no prototype. */
function isPlainObject(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}

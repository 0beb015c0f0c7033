import { lambdaOf } from "../../core/adapters.js";
import { unexpected } from "../../core/errors.js";
import { INSPECT, type Inspection } from "../../core/inspection.js";
import { Consumer, type ConsumerLike } from "../../function/Consumer.js";
import { Supplier, type SupplierLike } from "../../function/Supplier.js";
import { areEqual } from "../../internal/values/equality.js";
import { hashCode } from "../../internal/values/hashing.js";
import { hasMethod } from "../../internal/values/kinds.js";
import { cycleGuard, jsonOf, stringOf } from "../../internal/values/text.js";
import { NoSuchElementException } from "../../lang/exceptions.js";
import { Runnable, type RunnableLike } from "../../lang/Runnable.js";

const inspectOnce = cycleGuard();

/** What the four Optionals share. As in Java, a function that is not needed is not checked for null. */
export abstract class BaseOptional<out T, out Name extends string = string> {
  // Ordinary fields, so that the deep equality of test frameworks sees them.
  protected constructor(
    /** @hidden */
    protected readonly type: Name,
    /** @hidden */
    protected readonly value: T | undefined,
  ) {}

  /** Tells whether there is a value. */
  isPresent(): boolean {
    return this.value !== undefined;
  }

  /** Tells whether there is no value. */
  isEmpty(): boolean {
    return this.value === undefined;
  }

  /** Gives the value to `action`, if there is one. */
  ifPresent(action: ConsumerLike<T>): void {
    if (this.value !== undefined) lambdaOf(Consumer, action)(this.value);
  }

  /**
   * Gives the value to `action`, or runs `emptyAction` if there is none.
   *
   * @example Optional.empty().ifPresentOrElse(console.log, () => console.log("none")); // => none
   */
  ifPresentOrElse(action: ConsumerLike<T>, emptyAction: RunnableLike): void {
    if (this.value === undefined) lambdaOf(Runnable, emptyAction)();
    else this.ifPresent(action);
  }

  /**
   * Returns the value, or `other` if there is none.
   *
   * @example [Optional.of("").orElse("none"), Optional.empty().orElse(null)] // => [ '', null ]
   */
  orElse<U = T>(other: T | U): T | U {
    return this.value === undefined ? other : this.value; // measurably quicker than `??`
  }

  /**
   * Returns the value. If there is none, it throws NoSuchElementException. Given `exception`, it throws what that supplies instead.
   *
   * @example Optional.empty().orElseThrow(() => new IllegalStateException("shut")) // throws IllegalStateException
   */
  orElseThrow(...exception: [] | [exception: SupplierLike<Error>]): T {
    if (this.value !== undefined) return this.value;
    if (exception.length === 0) throw new NoSuchElementException("No value present");
    throw lambdaOf(Supplier, exception[0])() ?? unexpected(null, "an exception from the Supplier");
  }

  /**
   * Tells whether `other` is the same kind of Optional, and both are empty or hold equal values.
   *
   * @example Optional.of([1]).equals(Optional.of([1])) // => true
   */
  equals(other: unknown): boolean {
    return this.isOfMyKind(other) && areEqual(this.value, other.value);
  }

  /** @internal It may come from another copy of the library. */
  protected isOfMyKind(other: unknown): other is this {
    return hasMethod(other, "isPresent") && (other as unknown as this).type === this.type;
  }

  /** Returns the hash of the value, or 0 if there is none. */
  hashCode(): number {
    return hashCode(this.value);
  }

  /** Returns Java's text, such as `Optional[1]` or `Optional.empty`. */
  toString(): string {
    return this.value === undefined ? `${this.type}.empty` : `${this.type}[${stringOf(this.value)}]`;
  }

  /**
   * Makes `JSON.stringify` write the value itself, or null if there is none.
   *
   * @example [Optional.of(1).toJSON(), JSON.stringify({ a: Optional.empty() })] // => [ 1, '{"a":null}' ]
   */
  toJSON(key?: string): unknown {
    return jsonOf(this.value, key);
  }

  /** @internal */
  [INSPECT](...[depth, options, inspect]: Inspection): string {
    if (typeof this.value !== "object" || !inspect) return this.toString();
    // The inner `inspect` does not know what the outer one has seen.
    const show = (): string => inspect(this.value, { ...options, depth: (depth ?? Infinity) - 1 });
    return `${this.type}[${inspectOnce(this.value, show) ?? "[Circular]"}]`;
  }
}

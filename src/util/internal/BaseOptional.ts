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

/**
 * The base class of the four Optionals. As in Java, a function argument is checked for null only if it is
 * called.
 */
export abstract class BaseOptional<out T, out Name extends string = string> {
  // Ordinary fields, so that the deep equality of test frameworks sees them.
  protected constructor(
    /** @hidden */
    protected readonly type: Name,
    /** @hidden */
    protected readonly value: T | undefined,
  ) {}

  /** Returns whether a value is present. */
  isPresent(): boolean {
    return this.value !== undefined;
  }

  /** Returns whether no value is present. */
  isEmpty(): boolean {
    return this.value === undefined;
  }

  /** Calls `action` with the value, if one is present. */
  ifPresent(action: ConsumerLike<T>): void {
    if (this.value !== undefined) lambdaOf(Consumer, action)(this.value);
  }

  /**
   * Calls `action` with the value if one is present. Otherwise it calls `emptyAction`.
   *
   * @example Optional.empty().ifPresentOrElse(console.log, () => console.log("none")); // => none
   */
  ifPresentOrElse(action: ConsumerLike<T>, emptyAction: RunnableLike): void {
    if (this.value === undefined) lambdaOf(Runnable, emptyAction)();
    else this.ifPresent(action);
  }

  /**
   * Returns the value if one is present, and `other` otherwise.
   *
   * @example
   * Optional.of("fig").orElse("none") // => fig
   * Optional.empty().orElse("none") // => none
   * @example OptionalInt.empty().orElse(0) // => 0
   * @example OptionalLong.empty().orElse(0n) // => 0n
   * @example OptionalDouble.empty().orElse(0.5) // => 0.5
   */
  orElse<U = T>(other: T | U): T | U {
    return this.value === undefined ? other : this.value; // measurably quicker than `??`
  }

  /**
   * Returns the value. If no value is present, it throws NoSuchElementException. If you pass the supplier
   * `exception`, it throws the error that the supplier returns instead.
   *
   * @example Optional.empty().orElseThrow(() => new IllegalStateException("shut")) // throws IllegalStateException
   */
  orElseThrow(...exception: [] | [exception: SupplierLike<Error>]): T {
    if (this.value !== undefined) return this.value;
    if (exception.length === 0) throw new NoSuchElementException("No value present");
    throw lambdaOf(Supplier, exception[0])() ?? unexpected(null, "an exception from the Supplier");
  }

  /**
   * Returns whether `other` is an Optional of the same class, and both are empty or both hold equal values.
   *
   * @example Optional.of([1]).equals(Optional.of([1])) // => true
   */
  equals(other: unknown): boolean {
    return this.isOfMyKind(other) && areEqual(this.value, other.value);
  }

  /** @internal This does not use `instanceof`, because `other` may come from another copy of the library. */
  protected isOfMyKind(other: unknown): other is this {
    return hasMethod(other, "isPresent") && (other as unknown as this).type === this.type;
  }

  /** Returns the hash code of the value, or 0 if no value is present. */
  hashCode(): number {
    return hashCode(this.value);
  }

  /**
   * Returns the same string as Java: the class name, followed by the value in brackets or by `.empty`.
   *
   * @example Optional.of("fig").toString() // => Optional[fig]
   * @example OptionalInt.of(1).toString() // => OptionalInt[1]
   * @example OptionalLong.of(1n).toString() // => OptionalLong[1]
   */
  toString(): string {
    return this.value === undefined ? `${this.type}.empty` : `${this.type}[${stringOf(this.value)}]`;
  }

  /**
   * Returns what `JSON.stringify` writes for this Optional: the value itself, or null if no value is present.
   *
   * @example
   * JSON.stringify({ port: Optional.of(80), host: Optional.empty() }) // => {"port":80,"host":null}
   * Optional.of(80).toJSON() // => 80
   */
  toJSON(key?: string): unknown {
    return jsonOf(this.value, key);
  }

  /** @internal */
  [INSPECT](...[depth, options, inspect]: Inspection): string {
    if (typeof this.value !== "object" || !inspect) return this.toString();
    // The nested `inspect` call does not know which objects the outer call has visited, so cycles are
    // detected here.
    const show = (): string => inspect(this.value, { ...options, depth: (depth ?? Infinity) - 1 });
    return `${this.type}[${inspectOnce(this.value, show) ?? "[Circular]"}]`;
  }
}

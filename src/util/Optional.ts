import { lambdaOf } from "../core/adapters.js";
import { unexpected } from "../core/errors.js";
import { shared } from "../core/shared.js";
import type { Lambda } from "../core/types/basics.js";
import type { MapperIfObject, OnlyIfObject } from "../core/types/mappers.js";
import { Function, type FunctionLike } from "../function/Function.js";
import { Predicate, type PredicateLike } from "../function/Predicate.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { noInstanceOf } from "../internal/values/instances.js";
import { Stream } from "../stream/Stream.js";
import { BaseOptional } from "./internal/BaseOptional.js";

/**
 * A container that holds one value or is empty. Null and undefined mean empty. `0`, `""`, `false` and `NaN`
 * are values.
 *
 * @example Optional.ofNullable(new Map([["web", 80]]).get("ftp")).map((port) => port + 1).orElse(21) // => 21
 */
export class Optional<out T> extends BaseOptional<T, "Optional"> {
  private static readonly EMPTY = shared(new Optional<never>(undefined));

  private constructor(value: T | undefined) {
    super("Optional", value);
  }

  /** Returns the empty Optional. */
  static empty<T = never>(this: void): Optional<T> {
    return Optional.EMPTY;
  }

  /**
   * Returns an Optional that holds `value`. If `value` may be null, use `ofNullable`.
   *
   * @throws NullPointerException if `value` is null or undefined.
   * @example
   * Optional.of("fig") // => Optional[fig]
   * Optional.of(undefined) // throws NullPointerException
   */
  static of<T>(this: void, value: T): Optional<NonNullable<T>> {
    if (value == null) throw unexpected(value, "a value for the Optional");
    return new Optional(value);
  }

  /**
   * Returns an Optional that holds `value`, or an empty Optional if `value` is null or undefined.
   *
   * @example
   * Optional.ofNullable(0) // => Optional[0]
   * Optional.ofNullable(undefined) // => Optional.empty
   */
  static ofNullable<T>(this: void, value: T): Optional<NonNullable<T>> {
    return value == null ? Optional.EMPTY : new Optional(value);
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if no value is present.
   * @example Optional.empty().get() // throws NoSuchElementException
   */
  get(): T {
    return this.orElseThrow();
  }

  /**
   * Returns the value if one is present. Otherwise it calls `supplier`, and returns the result.
   *
   * @example Optional.of(1).orElseGet(() => Integer.parseInt("never read")) // => 1
   */
  orElseGet<U = T>(supplier: SupplierLike<T | U>): T | U {
    return this.value ?? lambdaOf(Supplier, supplier)();
  }

  /**
   * Keeps the value if it matches a type guard, and narrows its type. The guard is a `Predicate.Guard`, or
   * any object whose `test` method is a type guard.
   */
  filter<S extends T>(guard: { test: (value: T) => value is S }): Optional<S>;
  /** Keeps the value if it matches a type guard, and narrows its type. Otherwise the result is empty. */
  filter<S extends T>(guard: (value: T) => value is S): Optional<S>;
  /**
   * Returns this Optional if its value matches `predicate`, and an empty Optional otherwise. If `predicate`
   * is a type guard, the type of the value is narrowed.
   *
   * @example Optional.of<string | number>("a").filter((x): x is string => typeof x === "string").get().length // => 1
   */
  filter(predicate: PredicateLike<T>): Optional<T>;
  filter(predicate: PredicateLike<T>): Optional<T> {
    const test = lambdaOf(Predicate, predicate);
    return this.value === undefined || test(this.value) ? this : Optional.EMPTY;
  }

  /**
   * Applies `mapper` to the value, and returns an Optional of the result. Returns an empty Optional if no
   * value is present, or if `mapper` returns null or undefined.
   */
  map<U, F extends Lambda = Lambda>(
    mapper: MapperIfObject<T, U, F>,
    ...only: OnlyIfObject<F>
  ): Optional<NonNullable<U>>;
  /**
   * Applies `mapper` to the value, and returns an Optional of the result. Returns an empty Optional if no
   * value is present, or if `mapper` returns null or undefined.
   *
   * @example Optional.of("fig").map((s) => s.match(/z/)) // => Optional.empty
   */
  map<U>(mapper: (value: T) => U): Optional<NonNullable<U>>;
  map<U>(mapper: FunctionLike<T, U>): Optional<NonNullable<U>> {
    const apply = lambdaOf(Function, mapper);
    if (this.value === undefined) return Optional.EMPTY;
    const mapped = apply(this.value);
    // Calling `ofNullable` here would make a chain of calls take a tenth longer.
    return mapped == null ? Optional.EMPTY : new Optional(mapped);
  }

  /**
   * Applies `mapper` to the value, and returns the Optional that `mapper` returns. Returns an empty Optional
   * if no value is present.
   */
  flatMap<U, F extends Lambda = Lambda>(
    mapper: MapperIfObject<T, Optional<U>, F>,
    ...only: OnlyIfObject<F>
  ): Optional<U>;
  /**
   * Applies `mapper` to the value, and returns the Optional that `mapper` returns. Returns an empty Optional
   * if no value is present.
   *
   * @example Optional.of("fig").flatMap((s) => Optional.of(s.length)) // => Optional[3]
   */
  flatMap<U>(mapper: (value: T) => Optional<U>): Optional<U>;
  flatMap<U>(mapper: FunctionLike<T, Optional<U>>): Optional<U> {
    const apply = lambdaOf(Function, mapper);
    return this.value === undefined ? Optional.EMPTY : requireOptional(apply(this.value));
  }

  /**
   * Returns this Optional if a value is present. Otherwise it returns the Optional that `supplier` returns.
   *
   * @example Optional.empty().or(() => Optional.of("spare")) // => Optional[spare]
   */
  or<U = T>(supplier: SupplierLike<Optional<T | U>>): Optional<T | U> {
    const get = lambdaOf(Supplier, supplier);
    return this.value === undefined ? requireOptional(get()) : this;
  }

  /**
   * Returns a stream that contains only the value, or an empty stream if no value is present.
   *
   * @example Stream.of(Optional.of(1), Optional.empty()).flatMap((o) => o.stream()).toList() // => [ 1 ]
   */
  stream(): Stream<T> {
    return Stream.ofNullable(this.value);
  }
}

function requireOptional<T>(result: Optional<T>): Optional<T> {
  if (result instanceof Optional) return result;
  throw noInstanceOf(Optional.name, result, "the function to return an Optional");
}

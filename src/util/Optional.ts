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
 * A value or nothing. Null and undefined are nothing; `0`, `""`, `false` and `NaN` are values.
 *
 * @example Optional.ofNullable(new Map([["web", 80]]).get("ftp")).map((port) => port + 1).orElse(21) // => 21
 */
export class Optional<out T> extends BaseOptional<T, "Optional"> {
  private static readonly EMPTY = shared(new Optional<never>(undefined));

  private constructor(value: T | undefined) {
    super("Optional", value);
  }

  /** Returns the Optional with no value. */
  static empty<T = never>(this: void): Optional<T> {
    return Optional.EMPTY;
  }

  /**
   * Returns an Optional of `value`.
   *
   * @throws NullPointerException if it is null.
   * @example Optional.of(undefined) // throws NullPointerException
   */
  static of<T>(this: void, value: T): Optional<NonNullable<T>> {
    if (value == null) throw unexpected(value, "a value for the Optional");
    return new Optional(value);
  }

  /**
   * Returns an Optional of `value`, which is empty if that is null.
   *
   * @example [Optional.ofNullable(0), Optional.ofNullable(undefined)] // => [ Optional[0], Optional.empty ]
   */
  static ofNullable<T>(this: void, value: T): Optional<NonNullable<T>> {
    return value == null ? Optional.EMPTY : new Optional(value);
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if there is none.
   * @example Optional.empty().get() // throws NoSuchElementException
   */
  get(): T {
    return this.orElseThrow();
  }

  /**
   * Returns the value. If there is none, calls `supplier` and returns its result.
   *
   * @example Optional.of(1).orElseGet(() => Integer.parseInt("never read")) // => 1
   */
  orElseGet<U = T>(supplier: SupplierLike<T | U>): T | U {
    return this.value ?? lambdaOf(Supplier, supplier)();
  }

  /** Keeps what passes a guard that is an instance or an object, and narrows its type. */
  filter<S extends T>(guard: { test: (value: T) => value is S }): Optional<S>;
  /** Keeps the value if it passes a type guard, and narrows its type. */
  filter<S extends T>(guard: (value: T) => value is S): Optional<S>;
  /**
   * Keeps the value if it passes `predicate`. A type guard narrows its type.
   *
   * @example Optional.of<string | number>("a").filter((x): x is string => typeof x === "string").get().length // => 1
   */
  filter(predicate: PredicateLike<T>): Optional<T>;
  filter(predicate: PredicateLike<T>): Optional<T> {
    const test = lambdaOf(Predicate, predicate);
    return this.value === undefined || test(this.value) ? this : Optional.EMPTY;
  }

  /** Returns an Optional of the mapped value. It is empty if this one is, or if `mapper` gives null. */
  map<U, F extends Lambda = Lambda>(
    mapper: MapperIfObject<T, U, F>,
    ...only: OnlyIfObject<F>
  ): Optional<NonNullable<U>>;
  /**
   * Returns an Optional of the mapped value. It is empty if this one is, or if `mapper` gives null.
   *
   * @example Optional.of("fig").map((s) => s.match(/z/)) // => Optional.empty
   */
  map<U>(mapper: (value: T) => U): Optional<NonNullable<U>>;
  map<U>(mapper: FunctionLike<T, U>): Optional<NonNullable<U>> {
    const apply = lambdaOf(Function, mapper);
    if (this.value === undefined) return Optional.EMPTY;
    const mapped = apply(this.value);
    // Through `ofNullable`, a chain of calls takes a tenth longer.
    return mapped == null ? Optional.EMPTY : new Optional(mapped);
  }

  /** Returns the Optional that `mapper` gives for the value, or an empty one if there is no value. */
  flatMap<U, F extends Lambda = Lambda>(
    mapper: MapperIfObject<T, Optional<U>, F>,
    ...only: OnlyIfObject<F>
  ): Optional<U>;
  /**
   * Returns the Optional that `mapper` gives for the value, or an empty one if there is no value.
   *
   * @example Optional.of("fig").flatMap((s) => Optional.of(s.length)) // => Optional[3]
   */
  flatMap<U>(mapper: (value: T) => Optional<U>): Optional<U>;
  flatMap<U>(mapper: FunctionLike<T, Optional<U>>): Optional<U> {
    const apply = lambdaOf(Function, mapper);
    return this.value === undefined ? Optional.EMPTY : requireOptional(apply(this.value));
  }

  /**
   * Returns this Optional if it has a value, and otherwise the one that `supplier` gives.
   *
   * @example Optional.empty().or(() => Optional.of("spare")) // => Optional[spare]
   */
  or<U = T>(supplier: SupplierLike<Optional<T | U>>): Optional<T | U> {
    const get = lambdaOf(Supplier, supplier);
    return this.value === undefined ? requireOptional(get()) : this;
  }

  /**
   * Returns a stream of the value, or an empty one.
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

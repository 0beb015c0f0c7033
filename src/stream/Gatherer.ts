import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Factory, Template } from "../core/types/factories.js";
import type { Like } from "../core/types/like.js";
import type { Deferred, Uncallable } from "../core/types/overloads.js";
import type { BiConsumer, BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunction } from "../function/BiFunction.js";
import type { BinaryOperator, BinaryOperatorLike } from "../function/BinaryOperator.js";
import type { Supplier, SupplierLike } from "../function/Supplier.js";
import { hasMethod } from "../internal/values/kinds.js";
import { NO_COMBINING, NO_FINISH, NO_STATE, NOTHING_TO_COMBINE } from "./gatherers/defaults.js";
import { composite, gathererOf } from "./gatherers/parts.js";

type IntegratorLike<A, T, R> = Gatherer.IntegratorLike<A, T, R>;
type FinisherLike<A, R> = BiConsumerLike<A, Gatherer.Downstream<R>>;

/**
 * A custom intermediate operation for `Stream.gather`. It turns elements of type `T` into any number of
 * elements of type `R`, and may keep mutable state of type `A`.
 *
 * For Java's `Gatherer<T, ?, R>`, write `Gatherer<T, unknown, R>`. The methods have a type parameter `S` only
 * so that every gatherer is assignable to that type. You can read `S` as `A`.
 */
export abstract class Gatherer<in T, out A, out R> {
  /** Returns the function that processes each element. */
  abstract integrator<S extends A>(): Gatherer.Integrator<S, T, R>;

  /** Returns the function that creates the initial state. By default, a gatherer has no state. */
  initializer(): Supplier<A> {
    return Gatherer.defaultInitializer();
  }

  /**
   * Returns the function that merges two states. Streams never call that function, because nothing runs in
   * parallel.
   */
  combiner<S extends A>(): BiFunction<S, S, A> {
    return Gatherer.defaultCombiner<A>();
  }

  /**
   * Returns the function that runs after the last element, and may push more elements. By default it does
   * nothing.
   */
  finisher<S extends A>(): BiConsumer<S, Gatherer.Downstream<R>> {
    return Gatherer.defaultFinisher();
  }

  /** Returns a gatherer that passes the output of this gatherer through the gatherer `that`. */
  andThen<RR, B = unknown>(that: Gatherer<R, B, RR>): Gatherer<T, unknown, RR> {
    return composite(this, that);
  }

  /** Returns the initializer of a stateless gatherer, which supplies null. */
  static defaultInitializer<A>(this: void): Supplier<A> {
    return NO_STATE;
  }

  /**
   * Returns the combiner of a sequential gatherer. Calling that combiner throws
   * UnsupportedOperationException.
   */
  static defaultCombiner<A>(this: void): BinaryOperator<A> {
    return NO_COMBINING as BinaryOperator<A>;
  }

  /** Returns a finisher that does nothing. */
  static defaultFinisher<A, R>(this: void): BiConsumer<A, Gatherer.Downstream<R>> {
    return NO_FINISH;
  }

  /** Creates a stateless gatherer. `integrator` is called for each element. */
  static of<T, R>(this: void, integrator: IntegratorLike<void, T, R>): Gatherer<T, void, R>;
  /**
   * Creates a stateless gatherer. `integrator` is called for each element, and `finisher` after the last one.
   */
  static of<T, R>(
    this: void,
    integrator: IntegratorLike<void, T, R>,
    finisher: FinisherLike<void, R>,
  ): Gatherer<T, void, R>;
  /** Creates a stateful gatherer from an initializer, an integrator, a combiner and a finisher. */
  static of<T, A, R>(
    this: void,
    initializer: SupplierLike<A>,
    integrator: IntegratorLike<A, T, R>,
    combiner: BinaryOperatorLike<A>,
    finisher: FinisherLike<A, R>,
  ): Gatherer<T, A, R>;
  static of(this: void, ...args: unknown[]): Gatherer<never, unknown, unknown> {
    if (args.length > 2) return gathererOf(args[0], args[1], args[2], args[3]);
    return gathererOf(NO_STATE, args[0], NOTHING_TO_COMBINE, args.length > 1 ? args[1] : NO_FINISH);
  }

  /** Creates a stateless, sequential gatherer. `integrator` is called for each element. */
  static ofSequential<T, R>(this: void, integrator: IntegratorLike<void, T, R>): Gatherer<T, void, R>;
  /**
   * Creates a stateless, sequential gatherer with a finisher. A function passed as `integrator` must declare
   * at least one parameter, or it is treated as an initializer.
   */
  static ofSequential<T, R>(
    this: void,
    integrator: IntegratorLike<void, T, R>,
    finisher: FinisherLike<void, R>,
  ): Gatherer<T, void, R>;
  /**
   * Creates a stateful, sequential gatherer. A function passed as `initializer` must declare no parameters,
   * or it is treated as an integrator.
   */
  static ofSequential<T, A, R>(
    this: void,
    initializer: SupplierLike<A>,
    integrator: IntegratorLike<A, T, R>,
  ): Gatherer<T, A, R>;
  /**
   * Creates a stateful, sequential gatherer. `initializer` creates the state, `integrator` is called for each
   * element, and `finisher` after the last one.
   */
  static ofSequential<T, A, R>(
    this: void,
    initializer: SupplierLike<A>,
    integrator: IntegratorLike<A, T, R>,
    finisher: FinisherLike<A, R>,
  ): Gatherer<T, A, R>;
  static ofSequential(this: void, ...args: unknown[]): Gatherer<never, unknown, unknown> {
    const [first] = args;
    const startsWithSupplier =
      typeof first === "function" ? first.length === 0 : !hasMethod(first, "integrate");
    const all = args.length > 2 || (args.length === 2 && startsWithSupplier) ? args : [NO_STATE, ...args];
    return gathererOf(all[0], all[1], NO_COMBINING, all.length > 2 ? all[2] : NO_FINISH);
  }
}

/** The types that are nested in `Gatherer`. */
export namespace Gatherer {
  /** The next stage of the stream, to which a gatherer pushes its results. */
  @FunctionalInterface
  export abstract class Downstream<in T> extends Functional("push", {
    arity: 1,
    sync: true,
    defaults: ["isRejecting"],
  }) {
    /** Wraps a function, or an object that has the functional method, in this interface. */
    declare static from: Factory<GenericDownstream>;
    /** An alias of `from`. */
    declare static of: typeof Downstream.from;

    /** Passes `element` to the next stage, and returns whether that stage accepts more elements. */
    abstract push(element: T): boolean;

    /** Returns true if the next stage is known to accept no more elements. */
    isRejecting(): boolean {
      return false;
    }
  }

  /** An {@link Integrator}, a plain function, or any object that has the method `integrate`. */
  export type IntegratorLike<A, T, R> = Like<
    "integrate",
    (state: A, element: T, downstream: Downstream<R>) => boolean
  >;

  /** The function that a gatherer calls for each element. */
  @FunctionalInterface
  export abstract class Integrator<in A, in T, out R> extends Functional("integrate", {
    arity: 3,
    sync: true,
  }) {
    /** Wraps a function, or an object that has the functional method, in this interface. */
    declare static from: Factory<GenericIntegrator, Deferred>;
    /** An alias of `from`. */
    declare static of: typeof Integrator.from;

    /**
     * Processes `element`, and pushes any results to `downstream`. Returns true to receive more elements, or
     * false to stop.
     */
    abstract integrate(state: A, element: T, downstream: Downstream<R>): boolean;

    /**
     * Wraps a function in a greedy integrator, which is one that returns false only when `downstream.push`
     * does.
     */
    static ofGreedy<A, T, R>(this: void, lambda: IntegratorLike<A, T, R>): Integrator.Greedy<A, T, R>;
    /** @hidden See `Deferred`. */
    static ofGreedy<T>(this: void, ...none: Uncallable): () => T;
    /** @hidden See `Uncallable`. */
    static ofGreedy<A, T, R, This = unknown>(
      this: This,
      lambda: IntegratorLike<A, T, R>,
      ...none: Uncallable<This>
    ): Integrator.Greedy<A, T, R>;
    static ofGreedy(this: void, lambda: IntegratorLike<never, never, unknown>): unknown {
      return Integrator.Greedy.from(lambda as never);
    }
  }

  /** The types that are nested in `Integrator`. */
  export namespace Integrator {
    /**
     * An integrator that never stops the stream itself: it returns false only when `downstream.push` does.
     */
    @FunctionalInterface
    export abstract class Greedy<in A, in T, out R> extends Integrator<A, T, R> {}
  }
}

/** Tells `from` where the type arguments go. See `Template`. */
interface GenericDownstream extends Template {
  instance: Gatherer.Downstream<this[0]>;
  like: Like<"push", (element: this[0]) => boolean>;
}

/** Tells `from` where the type arguments go. See `Template`. */
interface GenericIntegrator extends Template {
  instance: Gatherer.Integrator<this[0], this[1], this[2]>;
  like: Gatherer.IntegratorLike<this[0], this[1], this[2]>;
}

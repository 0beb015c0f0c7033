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
 * An intermediate operation of your own. It turns elements of the type `T` into any number of `R`, with a
 * mutable state `A`.
 *
 * Java's `Gatherer<T, ?, R>` is `Gatherer<T, unknown, R>`. The type parameter `S` of the methods is what lets
 * every state type fit that; callers and subclasses can read it as `A`.
 */
export abstract class Gatherer<in T, out A, out R> {
  /** Returns the function that takes each element. */
  abstract integrator<S extends A>(): Gatherer.Integrator<S, T, R>;

  /** Returns the function that makes the state. By default there is none. */
  initializer(): Supplier<A> {
    return Gatherer.defaultInitializer();
  }

  /** Returns the function that merges two states. No stream calls it: nothing runs in parallel. */
  combiner<S extends A>(): BiFunction<S, S, A> {
    return Gatherer.defaultCombiner<A>();
  }

  /** Returns the function that runs after the last element, and may push more. By default it does nothing. */
  finisher<S extends A>(): BiConsumer<S, Gatherer.Downstream<R>> {
    return Gatherer.defaultFinisher();
  }

  /** Returns the gatherer that feeds what this one pushes to `that`. */
  andThen<RR, B = unknown>(that: Gatherer<R, B, RR>): Gatherer<T, unknown, RR> {
    return composite(this, that);
  }

  /** Returns the initializer of a gatherer without state. It gives null. */
  static defaultInitializer<A>(this: void): Supplier<A> {
    return NO_STATE;
  }

  /** Returns the combiner of a sequential gatherer. It throws UnsupportedOperationException. */
  static defaultCombiner<A>(this: void): BinaryOperator<A> {
    return NO_COMBINING as BinaryOperator<A>;
  }

  /** Returns the finisher that does nothing. */
  static defaultFinisher<A, R>(this: void): BiConsumer<A, Gatherer.Downstream<R>> {
    return NO_FINISH;
  }

  /** Returns a gatherer without state. */
  static of<T, R>(this: void, integrator: IntegratorLike<void, T, R>): Gatherer<T, void, R>;
  /** Returns a gatherer without state, with a finisher. */
  static of<T, R>(
    this: void,
    integrator: IntegratorLike<void, T, R>,
    finisher: FinisherLike<void, R>,
  ): Gatherer<T, void, R>;
  /** Returns a gatherer of all four functions. */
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

  /** Returns a gatherer without state. */
  static ofSequential<T, R>(this: void, integrator: IntegratorLike<void, T, R>): Gatherer<T, void, R>;
  /** Returns a gatherer without state, with a finisher. An arrow as `integrator` must declare a parameter. */
  static ofSequential<T, R>(
    this: void,
    integrator: IntegratorLike<void, T, R>,
    finisher: FinisherLike<void, R>,
  ): Gatherer<T, void, R>;
  /** Returns a gatherer with state. An arrow as `initializer` must declare no parameter. */
  static ofSequential<T, A, R>(
    this: void,
    initializer: SupplierLike<A>,
    integrator: IntegratorLike<A, T, R>,
  ): Gatherer<T, A, R>;
  /** Returns a gatherer with state and a finisher. */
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

/** The nested types of Gatherer. */
export namespace Gatherer {
  /** Where a gatherer sends its results. */
  @FunctionalInterface
  export abstract class Downstream<in T> extends Functional("push", {
    arity: 1,
    sync: true,
    defaults: ["isRejecting"],
  }) {
    /** Adapts a lambda to this interface. */
    declare static from: Factory<GenericDownstream>;
    /** The same as `from`. */
    declare static of: typeof Downstream.from;

    /** Sends `element` on, and tells whether more are wanted. */
    abstract push(element: T): boolean;

    /** Tells whether it is known that no more elements are wanted. */
    isRejecting(): boolean {
      return false;
    }
  }

  /** An {@link Integrator}, an arrow, or any object with the method `integrate`. */
  export type IntegratorLike<A, T, R> = Like<
    "integrate",
    (state: A, element: T, downstream: Downstream<R>) => boolean
  >;

  /** The function by which a gatherer takes an element. */
  @FunctionalInterface
  export abstract class Integrator<in A, in T, out R> extends Functional("integrate", {
    arity: 3,
    sync: true,
  }) {
    /** Adapts a lambda to this interface. */
    declare static from: Factory<GenericIntegrator, Deferred>;
    /** The same as `from`. */
    declare static of: typeof Integrator.from;

    /** Takes `element`, pushes any results, and tells whether more elements are wanted. */
    abstract integrate(state: A, element: T, downstream: Downstream<R>): boolean;

    /** Adapts a lambda that never stops the stream of its own accord. */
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

  /** The nested types of Integrator. */
  export namespace Integrator {
    /** An integrator that returns false only when its downstream does. */
    @FunctionalInterface
    export abstract class Greedy<in A, in T, out R> extends Integrator<A, T, R> {}
  }
}

/** Shows `from` where the type arguments go. */
interface GenericDownstream extends Template {
  instance: Gatherer.Downstream<this[0]>;
  like: Like<"push", (element: this[0]) => boolean>;
}

/** Shows `from` where the type arguments go. */
interface GenericIntegrator extends Template {
  instance: Gatherer.Integrator<this[0], this[1], this[2]>;
  like: Gatherer.IntegratorLike<this[0], this[1], this[2]>;
}

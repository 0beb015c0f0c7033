import { implement, lambdaOf } from "../core/adapters.js";
import type { Deferred, Uncallable } from "../core/inference.js";
import { unexpected } from "../core/errors.js";
import type { Factory, Template } from "../core/factoryTypes.js";
import { Functional } from "../core/Functional.js";
import { FunctionalInterface } from "../core/FunctionalInterface.js";
import type { Like } from "../core/types.js";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunction } from "../function/BiFunction.js";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { hasMethod } from "../lang/equality.js";
import { UnsupportedOperationException } from "../core/exceptions.js";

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
    return new Composite(this, that);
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
    if (args.length > 2) return new GathererOf(args[0], args[1], args[2], args[3]);
    return new GathererOf(NO_STATE, args[0], NOTHING_TO_COMBINE, args.length > 1 ? args[1] : NO_FINISH);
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
    return new GathererOf(all[0], all[1], NO_COMBINING, all.length > 2 ? all[2] : NO_FINISH);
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
    declare static from: Factory<GenericDownstream>;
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
    declare static from: Deferred & Factory<GenericIntegrator>;
    declare static of: typeof Integrator.from;

    /** Takes `element`, pushes any results, and tells whether more elements are wanted. */
    abstract integrate(state: A, element: T, downstream: Downstream<R>): boolean;

    /** @hidden See `Deferred`. */
    static ofGreedy<T>(this: void, ...none: Uncallable): () => T;
    /** Adapts a lambda that never stops the stream of its own accord. */
    static ofGreedy<A, T, R>(this: void, lambda: IntegratorLike<A, T, R>): Integrator.Greedy<A, T, R>;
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

const NO_STATE = implement(Supplier<never>, () => null as never);
const NO_FINISH = implement(BiConsumer<unknown, unknown>, () => {});
const NOTHING_TO_COMBINE = implement(BinaryOperator<unknown>, () => null);
const NO_COMBINING = implement(BinaryOperator<unknown>, () => {
  throw new UnsupportedOperationException("A sequential gatherer has no combiner");
});

/** A gatherer made from functions, which are checked as it is made. */
class GathererOf<T, A, R> extends Gatherer<T, A, R> {
  readonly #initializer: Supplier<A>;
  readonly #integrator: Gatherer.Integrator<A, T, R>;
  readonly #combiner: BinaryOperator<A>;
  readonly #finisher: BiConsumer<A, Gatherer.Downstream<R>>;

  constructor(initializer: unknown, integrator: unknown, combiner: unknown, finisher: unknown) {
    super();
    this.#initializer = Supplier.from(initializer as SupplierLike<A>);
    this.#integrator = Gatherer.Integrator.from(integrator as IntegratorLike<A, T, R>);
    this.#combiner = BinaryOperator.from(combiner as BinaryOperatorLike<A>);
    this.#finisher = BiConsumer.from(finisher as FinisherLike<A, R>);
  }

  override initializer(): Supplier<A> {
    return this.#initializer;
  }

  integrator(): Gatherer.Integrator<A, T, R> {
    return this.#integrator;
  }

  override combiner(): BinaryOperator<A> {
    return this.#combiner;
  }

  override finisher(): BiConsumer<A, Gatherer.Downstream<R>> {
    return this.#finisher;
  }
}

/** @internal A gatherer as plain functions. */
export interface Parts<T, R> {
  readonly initialize: () => unknown;
  readonly integrate: (state: unknown, element: T, downstream: Gatherer.Downstream<R>) => boolean;
  readonly isGreedy: boolean;
  readonly combiner: BiFunction<unknown, unknown, unknown>;
  readonly finish: (state: unknown, downstream: Gatherer.Downstream<R>) => void;
}

/** @internal Takes a gatherer apart. */
export function partsOf<T, R>(gatherer: Gatherer<T, unknown, R>): Parts<T, R> {
  if (!((gatherer as unknown) instanceof Gatherer)) throw unexpected(gatherer, "a Gatherer");
  const integrator = gatherer.integrator();
  return {
    initialize: lambdaOf(Supplier, gatherer.initializer() as SupplierLike<unknown>),
    integrate: lambdaOf(Gatherer.Integrator, integrator as IntegratorLike<unknown, T, R>),
    isGreedy: integrator instanceof Gatherer.Integrator.Greedy,
    combiner: gatherer.combiner(),
    finish: lambdaOf(BiConsumer, gatherer.finisher() as FinisherLike<unknown, R>),
  };
}

/** The state of two gatherers in a row. */
interface Pair {
  readonly left: unknown;
  readonly right: unknown;
  rightWants: boolean;
}

/** Two gatherers in a row. */
class Composite<T, R, RR> extends GathererOf<T, unknown, RR> {
  readonly #left: Gatherer<T, unknown, R>;
  readonly #right: Gatherer<R, unknown, RR>;

  constructor(left: Gatherer<T, unknown, R>, right: Gatherer<R, unknown, RR>) {
    super(...inSequence(partsOf(left), partsOf(right)));
    this.#left = left;
    this.#right = right;
  }

  /** Nests to the right, as Java does, so that a refusal at the end reaches every gatherer before it. */
  override andThen<V, B = unknown>(that: Gatherer<RR, B, V>): Gatherer<T, unknown, V> {
    return this.#left.andThen(this.#right.andThen(that));
  }
}

type Functions<T, A, R> = [
  SupplierLike<A>,
  IntegratorLike<A, T, R>,
  BinaryOperatorLike<A>,
  FinisherLike<A, R>,
];

function inSequence<T, R, RR>(left: Parts<T, R>, right: Parts<R, RR>): Functions<T, Pair, RR> {
  const { initialize: initializeLeft, integrate: integrateLeft, finish: finishLeft } = left;
  const { initialize: initializeRight, integrate: integrateRight, finish: finishRight } = right;
  const pairOf = (left: unknown, right: unknown): Pair => ({ left, right, rightWants: true });

  // As in Java, a greedy integrator is offered every element, even after it has passed on a refusal.
  const offering = (pair: Pair): boolean => right.isGreedy || pair.rightWants;
  const between = (pair: Pair, downstream: Gatherer.Downstream<RR>): Gatherer.Downstream<R> =>
    implement(
      Gatherer.Downstream<R>,
      (element) => offering(pair) && (pair.rightWants = integrateRight(pair.right, element, downstream)),
    );
  const integrate: IntegratorLike<Pair, T, RR> = (pair, element, downstream) =>
    integrateLeft(pair.left, element, between(pair, downstream)) && offering(pair);

  return [
    () => pairOf(initializeLeft(), initializeRight()),
    left.isGreedy && right.isGreedy ? Gatherer.Integrator.ofGreedy(integrate) : integrate,
    left.combiner === NO_COMBINING || right.combiner === NO_COMBINING
      ? Gatherer.defaultCombiner()
      : (a, b) => pairOf(left.combiner.apply(a.left, b.left), right.combiner.apply(a.right, b.right)),
    (pair, downstream) => {
      finishLeft(pair.left, between(pair, downstream));
      finishRight(pair.right, downstream);
    },
  ];
}

interface GenericDownstream extends Template {
  instance: Gatherer.Downstream<this[0]>;
}

interface GenericIntegrator extends Template {
  instance: Gatherer.Integrator<this[0], this[1], this[2]>;
}

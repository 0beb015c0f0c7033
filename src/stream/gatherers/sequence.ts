/** Runs a sequence of gatherers as one gatherer. */
import { implement } from "../../core/adapters.js";
import { BiFunction } from "../../function/BiFunction.js";
import { Gatherer } from "../Gatherer.js";
import { NO_COMBINING } from "./defaults.js";

type Downstream = Gatherer.Downstream<unknown>;

/** A gatherer with the state `A`, as plain functions. */
export interface Parts<A = unknown> {
  readonly initialize: () => A;
  readonly integrate: (state: A, element: unknown, downstream: Downstream) => boolean;
  readonly isGreedy: boolean;
  readonly combiner: BiFunction<A, A, unknown>;
  readonly finish: (state: A, downstream: Downstream) => void;
}

/** The state of two gatherers in a row. */
interface Pair {
  readonly left: unknown;
  readonly right: unknown;
  rightWants: boolean;
}

/**
 * Nests to the right, as Java does, so that every gatherer sees when the last one stops accepting elements.
 */
export function inSequence(gatherers: readonly Parts[]): Parts {
  return gatherers.reduceRight((right, left) => paired(left, right) as Parts);
}

function paired(left: Parts, right: Parts): Parts<Pair> {
  const { initialize: initializeLeft, integrate: integrateLeft, finish: finishLeft } = left;
  const { initialize: initializeRight, integrate: integrateRight, finish: finishRight } = right;
  const pairOf = (left: unknown, right: unknown): Pair => ({ left, right, rightWants: true });

  // As in Java, a greedy integrator receives every element, even after it has returned false.
  const offering = (pair: Pair): boolean => right.isGreedy || pair.rightWants;
  const between = (pair: Pair, downstream: Downstream): Downstream =>
    implement(
      Gatherer.Downstream<unknown>,
      (element) => offering(pair) && (pair.rightWants = integrateRight(pair.right, element, downstream)),
    );

  return {
    initialize: () => pairOf(initializeLeft(), initializeRight()),
    integrate: (pair, element, downstream) =>
      integrateLeft(pair.left, element, between(pair, downstream)) && offering(pair),
    isGreedy: left.isGreedy && right.isGreedy,
    combiner:
      left.combiner === NO_COMBINING || right.combiner === NO_COMBINING
        ? NO_COMBINING
        : implement(BiFunction<Pair, Pair, Pair>, (a, b) =>
            pairOf(left.combiner.apply(a.left, b.left), right.combiner.apply(a.right, b.right)),
          ),
    finish(pair, downstream) {
      finishLeft(pair.left, between(pair, downstream));
      finishRight(pair.right, downstream);
    },
  };
}

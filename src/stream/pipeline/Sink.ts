/**
 * The protocol of a pipeline. A source pushes each element through a chain of sinks, and each answers whether
 * more are wanted. Elements are untyped in here: the stream classes answer for the types.
 */

/** Takes one element, and tells whether another is wanted. */
export type Accept<T = unknown> = (element: T) => boolean;

/** The receiving end of one run of a pipeline. */
export interface Sink {
  /** Whether even a first element is wanted. */
  readonly wanted: boolean;
  /** Takes the elements. A `mapMulti` goes on calling it after a refusal, as in Java. */
  readonly accept: Accept;
  /** Takes all the elements at once, where they are a source's array, to read when it is told the end. */
  readonly acceptAll?: (array: readonly unknown[]) => void;
  /** Is told that no more will come. */
  readonly end: () => void;
}

/** Starts the rest of a pipeline and returns its sink. A stage decides when: `sorted` waits until it has sorted. */
export type Open = () => Sink;

/** An intermediate operation. */
export interface Stage {
  /** Starts this stage in front of `downstream`. */
  open(downstream: Open): Sink;
  /** Is told that `count` elements at most are wanted of it. Returns how many it then needs, where it can tell. */
  needs?(count: number): number | undefined;
  /** The stage as an iterator, where one element can turn into too many to buffer. */
  pull?(upstream: Iterable<unknown>): Iterable<unknown>;
  /** Lets go of what `pull` is in the middle of. */
  release?(): void;
}

const doNothing = (): void => {};

/** The last sink of a pipeline. */
export function sinkOf<T>(accept: Accept<T>): Sink {
  return { wanted: true, accept: accept as Accept, end: doNothing };
}

/** A sink that differs from `downstream` only in how it takes an element. */
export function relay<T>(downstream: Sink, accept: Accept<T>): Sink {
  return { wanted: downstream.wanted, accept: accept as Accept, end: downstream.end };
}

/** Passes elements on to a sink until it refuses more, and drops them from then on. */
export class Gate {
  /** Whether more elements are wanted. */
  isOpen: boolean;
  readonly accept: Accept;

  constructor(
    isOpen: boolean,
    readonly next: Accept,
  ) {
    this.isOpen = isOpen;
    this.accept = (element) => (this.isOpen &&= next(element));
  }
}

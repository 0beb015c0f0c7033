/**
 * The protocol of a pipeline. A source pushes each element through a chain of sinks, and each sink returns
 * whether it wants more. Elements are untyped here: the stream classes check the types.
 */

/** Takes one element, and returns whether another is wanted. */
export type Accept<T = unknown> = (element: T) => boolean;

/** The receiving end of one run of a pipeline. */
export interface Sink {
  /** Whether even a first element is wanted. */
  readonly wanted: boolean;
  /** Receives each element. As in Java, `mapMulti` may keep calling it after it has returned false. */
  readonly accept: Accept;
  /**
   * Receives the source's whole array instead of single elements. The sink reads the array when `end` is
   * called.
   */
  readonly acceptAll?: (array: readonly unknown[]) => void;
  /** Called after the last element. */
  readonly end: () => void;
}

/**
 * Starts the rest of a pipeline and returns its sink. A stage decides when: `sorted` waits until it has
 * sorted.
 */
export type Open = () => Sink;

/** An intermediate operation. */
export interface Stage {
  /** Starts this stage in front of `downstream`. */
  open(downstream: Open): Sink;
  /**
   * Called when at most `count` elements are wanted from this stage. Returns how many input elements it then
   * needs, or undefined if that is unknown.
   */
  needs?(count: number): number | undefined;
  /**
   * Runs the stage as an iterator. A stage needs this if one element can turn into too many to buffer, as in
   * `flatMap`.
   */
  pull?(upstream: Iterable<unknown>): Iterable<unknown>;
  /** Releases the iterator that `pull` is currently reading. */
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

/** Passes elements to a sink until the sink returns false, and drops them after that. */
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

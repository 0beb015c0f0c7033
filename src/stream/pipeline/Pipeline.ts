import { FilterMap, type Step } from "./FilterMap.js";
import { type Accept, type Gate, type Open, type Sink, sinkOf, type Stage } from "./Sink.js";
import { IterableSource, type Source } from "./sources.js";

/**
 * A source and the stages after it: the one machine behind all four streams.
 * A stream is used once, so every stream in a chain can share one pipeline and add to it in place.
 */
export class Pipeline<T> {
  readonly stages: Stage[] = [];
  /** What closing runs, in order. A pipeline stands for its own handlers. */
  closeHandlers?: (Pipeline<unknown> | (() => void))[];
  /** The stream that stands for the source. As in Java, closing a later one leaves the source readable. */
  firstStream?: object = undefined;
  /** Whether the source was closed before use. */
  isClosed = false;
  isParallel = false;

  /** @param isSorted - Whether the elements are known to be in natural order, so that `sorted()` can stay lazy. */
  constructor(
    readonly source: Source,
    public isSorted = false,
  ) {}

  /** Starts a pipeline over `items`. */
  static from<T>(this: void, items: Iterable<T>): Pipeline<T> {
    return new Pipeline(new IterableSource(items));
  }

  /** Adds a stage that passes on some of the elements, unchanged and in order. */
  select(stage: Stage): this {
    this.stages.push(stage);
    return this;
  }

  /** Adds a stage that passes on other elements, or in another order. */
  transform<R = T>(stage: Stage, isSorted = false): Pipeline<R> {
    this.isSorted = isSorted;
    return this.select(stage) as Pipeline<unknown> as Pipeline<R>;
  }

  filter(test: (element: T) => boolean): this {
    if (!this.lastFilterMap()?.addFilter(test as Step)) this.newFilterMap().addFilter(test as Step);
    return this;
  }

  map<R>(apply: (element: T) => R): Pipeline<R> {
    this.isSorted = false;
    return this.widen(apply);
  }

  /** A `map` that keeps sorted elements sorted, such as from `int` to `long`. */
  widen<R>(apply: (element: T) => R): Pipeline<R> {
    if (!this.lastFilterMap()?.addMap(apply as Step)) this.newFilterMap().addMap(apply as Step);
    return this as Pipeline<unknown> as Pipeline<R>;
  }

  private lastFilterMap(): FilterMap | undefined {
    const last = this.stages.length > 0 && this.stages[this.stages.length - 1];
    return last instanceof FilterMap ? last : undefined;
  }

  private newFilterMap(): FilterMap {
    const stage = new FilterMap();
    this.stages.push(stage);
    return stage;
  }

  /** Pushes the elements to `accept`, until it refuses more. */
  run(accept: Accept<T>): void {
    this.runInto(() => sinkOf(accept));
  }

  /** Pushes the elements through `gate`, as one part of a longer run. */
  runThrough(gate: Gate): void {
    // A bare source stops at the first refusal by itself, so its elements can go around the gate.
    if (this.stages.length === 0 && gate.isOpen) gate.isOpen = this.source.push(gate.next);
    else this.run(gate.accept);
  }

  /** Pushes the elements to the sink that `last` opens. */
  runInto(last: Open): void {
    const sink = connect(this.stages, last);
    if (sink.wanted) this.source.push(sink.accept);
    else release(this.source);
    sink.end();
  }

  /** Returns the elements one by one, doing only the work that each needs. */
  pull(): IterableIterator<T> {
    let upstream: Iterable<unknown> = this.source;
    let pushing: Stage[] = [];
    for (const stage of this.stages) {
      if (stage.pull) {
        upstream = stage.pull(buffered(upstream, pushing));
        pushing = [];
      } else {
        pushing.push(stage);
      }
    }
    return buffered(upstream, pushing) as IterableIterator<T>;
  }
}

function connect(stages: readonly Stage[], last: Open, index = 0): Sink {
  return index === stages.length ? last() : stages[index].open(() => connect(stages, last, index + 1));
}

/** Lets a source that will not be read clean up. */
function release(source: Iterable<unknown>): void {
  source[Symbol.iterator]().return?.();
}

/** Pushes one element at a time through `stages`, and yields what comes out. */
function* buffered(upstream: Iterable<unknown>, stages: readonly Stage[]): IterableIterator<unknown> {
  const buffer: unknown[] = [];
  const sink = connect(stages, () => sinkOf((element) => buffer.push(element) > 0));
  if (sink.wanted) {
    for (const element of upstream) {
      if (!sink.accept(element)) break;
      if (buffer.length === 1) yield buffer.pop();
      else if (buffer.length > 1) yield* buffer.splice(0);
    }
  } else {
    release(upstream);
  }
  yield* buffer.splice(0);
  sink.end();
  yield* buffer;
}

import { rethrow } from "../../internal/collections/reading.js";
import { releaseAll } from "./closing.js";
import { drain, FilterMap, type FilterOrMapper, NO_STEPS, pullThrough, type Steps } from "./FilterMap.js";
import { type Accept, type Gate, type Open, type Sink, sinkOf, type Stage } from "./Sink.js";
import { type Source, sourceOf } from "./sources.js";

/**
 * The state of a pipeline:
 *
 * - `new` until its first stream is used;
 * - `linked` while stages are being added;
 * - `taken` once a terminal operation, an iterator or another stream owns the elements;
 * - `pulled` once such an iterator has started to read them;
 * - `closed` if its first stream was closed before the pipeline was taken.
 */
type PipelineState = "new" | "linked" | "taken" | "pulled" | "closed";

/**
 * A source and the stages that follow it. All four stream classes use it. A stream is used only once, so all
 * the streams in a chain can share one pipeline and append to it in place.
 */
export class Pipeline<T> {
  /** Most pipelines have one stage or none, and need no array. */
  last?: Stage = undefined;
  private earlier?: Stage[] = undefined;
  state: PipelineState = "new";

  // The remaining fields are left unset, so they use no memory in the many pipelines that are never closed.
  /**
   * The handlers that `close` runs, in order. An entry that is a pipeline means all the handlers of that
   * pipeline.
   */
  closeHandlers?: (Pipeline<unknown> | (() => void))[];
  isParallel?: boolean;

  /** @param isSorted - Whether the elements are known to be in natural order, so that `sorted()` can stay lazy. */
  constructor(
    readonly source: Source,
    public isSorted = false,
  ) {}

  /** Starts a pipeline over `items`. */
  static from<T>(this: void, items: Iterable<T>): Pipeline<T> {
    return new Pipeline(sourceOf(items));
  }

  /** Adds a stage that passes on some of the elements, unchanged and in order. */
  addStage(stage: Stage): this {
    if (this.last !== undefined) (this.earlier ??= []).push(this.last);
    this.last = stage;
    return this;
  }

  /** Adds a stage that passes on other elements, or in another order. */
  transform<R = T>(stage: Stage, isSorted = false): Pipeline<R> {
    this.isSorted = isSorted;
    return this.addStage(stage) as Pipeline<unknown> as Pipeline<R>;
  }

  filter(test: (element: T) => boolean): this {
    if (this.last instanceof FilterMap && this.last.addFilter(test as FilterOrMapper)) return this;
    return this.addStage(new FilterMap(test as FilterOrMapper, undefined));
  }

  map<R>(apply: (element: T) => R): Pipeline<R> {
    this.isSorted = false;
    return this.widen(apply);
  }

  /** A `map` that keeps sorted elements sorted, such as from `int` to `long`. */
  widen<R>(apply: (element: T) => R): Pipeline<R> {
    const isAdded = this.last instanceof FilterMap && this.last.addMap(apply as FilterOrMapper);
    if (!isAdded) this.addStage(new FilterMap(undefined, apply as FilterOrMapper));
    return this as Pipeline<unknown> as Pipeline<R>;
  }

  /** Tells the last stages that `count` elements at most are wanted, so that a sort among them can keep fewer. */
  want(count: number | undefined): this {
    let i = this.earlier?.length ?? 0;
    for (let stage = this.last; stage && count !== undefined; stage = this.earlier?.[--i]) {
      count = stage.needs?.(count);
    }
    return this;
  }

  private get stages(): Stage[] {
    return this.last === undefined ? [] : [...(this.earlier ?? []), this.last];
  }

  /**
   * The steps for `drain`, the fast path. It applies only to an array source with at most one `FilterMap`
   * stage.
   */
  get quickSteps(): Steps | undefined {
    if (this.source.array === undefined || this.earlier !== undefined) return undefined;
    return this.last === undefined ? NO_STEPS : this.last instanceof FilterMap ? this.last : undefined;
  }

  /** Pushes the elements to `accept`, until it returns false. */
  run(accept: Accept<T>): void {
    const steps = this.quickSteps;
    if (steps === undefined) this.runInto(() => sinkOf(accept));
    // With no steps, the loop of the source itself is a tenth quicker.
    else if (steps === NO_STEPS) this.source.push(accept as Accept);
    else drain(this.source.array!, steps, accept as Accept);
  }

  /** Pushes the elements through `gate`, as one part of a longer run. */
  runThrough(gate: Gate): void {
    // A source with no stages and nothing to release stops as soon as the sink returns false, so it can
    // bypass the gate.
    const isBare = this.last === undefined && !this.source.release;
    if (isBare && gate.isOpen) gate.isOpen = this.source.push(gate.next);
    else this.run(gate.accept);
  }

  /** Pushes the elements to the sink that `last` opens. */
  runInto(last: Open): void {
    let sink: Sink;
    try {
      sink = connect(this.stages, last);
      if (sink.acceptAll && this.source.array) sink.acceptAll(this.source.array);
      else if (sink.wanted) this.source.push(sink.accept);
    } catch (error) {
      rethrow(error, () => this.source.release?.());
    }
    this.source.release?.();
    sink.end();
  }

  /** Returns the elements one by one, doing only the work that each needs. */
  pull(): IterableIterator<T> {
    const steps = this.quickSteps;
    if (steps !== undefined) return pullThrough(this.source.array!, steps) as IterableIterator<T>;
    const iterator = this.pullAndRelease();
    iterator.next(); // a generator that has not started would skip its `finally`
    return iterator as IterableIterator<T>;
  }

  private *pullAndRelease(): IterableIterator<unknown> {
    try {
      yield;
      this.state = "pulled";
      yield* pulled(this.source, this.stages);
    } catch (error) {
      rethrow(error, () => this.release());
    } finally {
      this.release();
    }
  }

  /**
   * Calls `return` on each of the user's iterators that is unread or partly read, so that it can clean up.
   */
  release(): void {
    releaseAll([...this.stages, this.source]);
  }
}

function pulled(source: Source, stages: readonly Stage[]): Iterable<unknown> {
  let upstream: Iterable<unknown> = source;
  let pushing: Stage[] = [];
  for (const stage of stages) {
    if (stage.pull) {
      upstream = stage.pull(buffered(upstream, pushing));
      pushing = [];
    } else {
      pushing.push(stage);
    }
  }
  return pushing.length === 0 ? upstream : buffered(upstream, pushing);
}

function connect(stages: readonly Stage[], last: Open, index = 0): Sink {
  return index === stages.length ? last() : stages[index].open(() => connect(stages, last, index + 1));
}

/** Pushes one element at a time through `stages`, and yields what comes out. */
function* buffered(upstream: Iterable<unknown>, stages: readonly Stage[]): Iterable<unknown> {
  const buffer: unknown[] = [];
  const sink = connect(stages, () => sinkOf((element) => buffer.push(element) > 0));
  if (sink.wanted) {
    for (const element of upstream) {
      if (!sink.accept(element)) break;
      if (buffer.length === 1) yield buffer.pop();
      else if (buffer.length > 1) yield* buffer.splice(0);
    }
  }
  yield* buffer.splice(0);
  sink.end();
  yield* buffer;
}

import { Pipeline } from "./Pipeline.js";
import { type Accept, Gate } from "./Sink.js";
import type { Source } from "./sources.js";

/** Returns the pipeline of the elements of `first` and then of `second`. Closing it closes both. */
export function concat<T>(first: Pipeline<T>, second: Pipeline<T>): Pipeline<T> {
  const joined = new Pipeline<T>(new Concatenation(first, second));
  joined.isParallel = first.isParallel || second.isParallel;
  joined.closeHandlers = [first, second];
  return joined;
}

class Concatenation implements Source {
  constructor(
    private readonly first: Pipeline<unknown>,
    private readonly second: Pipeline<unknown>,
  ) {}

  *[Symbol.iterator](): Iterator<unknown> {
    for (const part of this.parts()) yield* part.pull();
  }

  push(accept: Accept): boolean {
    const gate = new Gate(true, accept);
    for (const part of this.parts()) {
      part.runThrough(gate);
      if (!gate.isOpen) return false;
    }
    return true;
  }

  /** Flattens nested concatenations in a loop, so that any number of streams can be folded together. */
  private *parts(): Iterable<Pipeline<unknown>> {
    const pending = [this.second, this.first];
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      const { source, stages } = part;
      if (source instanceof Concatenation && stages.length === 0) pending.push(source.second, source.first);
      else yield part;
    }
  }
}

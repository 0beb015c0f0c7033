import { runAll } from "./closing.js";
import { Pipeline } from "./Pipeline.js";
import { type Accept, Gate } from "./Sink.js";
import type { Source } from "./sources.js";

/** Returns the pipeline of the elements of `first` and then of `second`. Closing it closes both. */
export function concat<T>(first: Pipeline<T>, second: Pipeline<T>): Pipeline<T> {
  const joined = new Pipeline<T>(new Concatenation([second, first]));
  joined.isParallel = first.isParallel || second.isParallel;
  joined.closeHandlers = [first, second];
  return joined;
}

class Concatenation implements Source {
  /** @param pending - The parts that have not been read to their end. The next one is last. */
  constructor(private readonly pending: Pipeline<unknown>[]) {}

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

  release(): void {
    // The parts stay pending: those that hold nothing can still be read, as in Java.
    const parts = [...new Concatenation([...this.pending]).parts()];
    runAll(parts.map((part) => () => part.release()));
  }

  /** Flattens nested concatenations in a loop, so that any number of streams can be folded together. */
  private *parts(): Iterable<Pipeline<unknown>> {
    const { pending } = this;
    while (pending.length > 0) {
      const part = pending[pending.length - 1];
      const nested = part.source instanceof Concatenation && part.isBare() ? part.source.pending : undefined;
      if (nested === undefined) yield part;
      pending.pop();
      if (nested !== undefined) pending.push(...nested);
    }
  }
}

import { releaseAll } from "./closing.js";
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
  private flattened?: Pipeline<unknown>[];
  /** The number of parts that have been read to their end. */
  private finished = 0;

  constructor(
    private readonly first: Pipeline<unknown>,
    private readonly second: Pipeline<unknown>,
  ) {}

  *[Symbol.iterator](): Iterator<unknown> {
    for (const parts = this.parts(); this.finished < parts.length; this.finished++) {
      yield* parts[this.finished].pull();
    }
  }

  push(accept: Accept): boolean {
    const gate = new Gate(true, accept);
    for (const parts = this.parts(); gate.isOpen && this.finished < parts.length; this.finished++) {
      parts[this.finished].runThrough(gate);
    }
    return gate.isOpen;
  }

  release(): void {
    releaseAll(this.parts().slice(this.finished));
  }

  /**
   * Flattens nested concatenations in a loop. With recursion, `streams.reduce(Stream.concat)` would overflow
   * the stack.
   */
  private parts(): Pipeline<unknown>[] {
    if (this.flattened !== undefined) return this.flattened;
    const parts: Pipeline<unknown>[] = [];
    const pending = [this.second, this.first];
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      const { source } = part;
      if (source instanceof Concatenation && part.last === undefined) {
        pending.push(source.second, source.first);
      } else parts.push(part);
    }
    return (this.flattened = parts);
  }
}

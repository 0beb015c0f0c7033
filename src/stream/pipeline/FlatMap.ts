import { close, closeQuietly } from "./closing.js";
import type { Pipeline } from "./Pipeline.js";
import { Gate, type Open, relay, type Sink, type Stage } from "./Sink.js";

/** Replaces each element with those of an inner pipeline, which is closed after use. */
export class FlatMap<T> implements Stage {
  constructor(private readonly innerOf: (element: T) => Pipeline<unknown> | undefined) {}

  open(downstream: Open): Sink {
    const { innerOf } = this;
    const sink = downstream();
    const gate = new Gate(sink.wanted, sink.accept);
    return relay(sink, (element: T) => {
      runAndClose(innerOf(element), gate);
      return gate.isOpen;
    });
  }

  *pull(upstream: Iterable<T>): Iterable<unknown> {
    for (const element of upstream) {
      const inner = this.innerOf(element);
      if (inner === undefined) continue;
      try {
        yield* inner.pull();
      } catch (error) {
        closeQuietly(inner);
        throw error;
      } finally {
        close(inner);
      }
    }
  }
}

/** Runs `inner`, if there is one, as Java's try-with-resources would. */
export function runAndClose(inner: Pipeline<unknown> | undefined, gate: Gate): void {
  if (inner === undefined) return;
  try {
    inner.runThrough(gate);
  } catch (error) {
    closeQuietly(inner);
    throw error;
  }
  close(inner);
}

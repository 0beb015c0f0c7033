import { rethrow } from "../../internal/collections/reading.js";
import { close, runAll } from "./closing.js";
import { drain, NO_STEPS } from "./FilterMap.js";
import { Pipeline } from "./Pipeline.js";
import { Gate, type Open, relay, type Sink, type Stage } from "./Sink.js";

/** What replaces one element. An array needs no pipeline, which would cost more than reading it does. */
export type Inner = Pipeline<unknown> | readonly unknown[];

/** Replaces each element with those of an inner pipeline, which is closed after use. */
export class FlatMap<T> implements Stage {
  /** The inner pipeline that was pulled last. */
  private pulled?: Pipeline<unknown>;

  constructor(private readonly innerOf: (element: T) => Inner) {}

  open(downstream: Open): Sink {
    const { innerOf } = this;
    const sink = downstream();
    const gate = new Gate(sink.wanted, sink.accept);
    return relay(sink, (element: T) => {
      const inner = innerOf(element);
      if (!Array.isArray(inner)) runAndClose(inner as Pipeline<unknown>, gate);
      // Using the source's `readWhile` here takes twice as long: that loop also calls this stage, so the
      // engine cannot inline the next one.
      else if (gate.isOpen) gate.isOpen = drain(inner, NO_STEPS, gate.next);
      return gate.isOpen;
    });
  }

  *pull(upstream: Iterable<T>): Iterable<unknown> {
    for (const element of upstream) {
      const items = this.innerOf(element);
      const inner = (this.pulled = items instanceof Pipeline ? items : Pipeline.from(items));
      try {
        yield* inner.pull();
      } catch (error) {
        rethrow(error, () => close(inner));
      } finally {
        close(inner);
      }
    }
  }

  release(): void {
    const inner = this.pulled;
    if (inner !== undefined) runAll([() => inner.release(), () => close(inner)]);
  }
}

/** Runs `inner` as Java's try-with-resources would. */
function runAndClose(inner: Pipeline<unknown>, gate: Gate): void {
  try {
    inner.runThrough(gate);
  } catch (error) {
    rethrow(error, () => close(inner));
  }
  close(inner);
}

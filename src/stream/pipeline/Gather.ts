import { Gatherer } from "../Gatherer.js";
import { inSequence, type Parts } from "../gatherers/sequence.js";
import type { Pipeline } from "./Pipeline.js";
import { Gate, type Open, type Sink, type Stage } from "./Sink.js";

/** Adds `gatherers` to `pipeline`. Gatherers in a row run as one, as in Java. */
export function gather<T, R>(pipeline: Pipeline<T>, gatherers: Parts[]): Pipeline<R> {
  const last = pipeline.lastStage();
  if (!(last instanceof Gather)) return pipeline.transform(new Gather(gatherers));
  for (const parts of gatherers) last.gatherers.push(parts);
  return pipeline as Pipeline<unknown> as Pipeline<R>;
}

class Gather implements Stage {
  constructor(readonly gatherers: Parts[]) {}

  open(open: Open): Sink {
    const { initialize, integrate, finish } = inSequence(this.gatherers);
    const state = initialize();
    const sink = open();
    const gate = new Gate(sink.wanted, sink.accept);
    const downstream = new GateDownstream(gate);
    return {
      wanted: sink.wanted,
      accept: (element) => integrate(state, element, downstream) && gate.isOpen,
      end() {
        finish(state, downstream);
        sink.end();
      },
    };
  }
}

class GateDownstream extends Gatherer.Downstream<unknown> {
  constructor(private readonly gate: Gate) {
    super();
  }

  push(element: unknown): boolean {
    return this.gate.accept(element);
  }

  override isRejecting(): boolean {
    return !this.gate.isOpen;
  }
}

import { Gatherer } from "../Gatherer.js";
import { type AnyGatherer, gathererPartsOf } from "../gatherers/parts.js";
import { inSequence, type Parts } from "../gatherers/sequence.js";
import type { Pipeline } from "./Pipeline.js";
import { Gate, type Open, type Sink, type Stage } from "./Sink.js";

/** Adds `gatherer`, whose parts are `parts`, to `pipeline`. Gatherers in a row run as one, as in Java. */
export function gather<T, R>(pipeline: Pipeline<T>, gatherer: AnyGatherer, parts: Parts[]): Pipeline<R> {
  const { last } = pipeline;
  if (!(last instanceof Gather)) return pipeline.transform(new Gather(gatherer, parts));
  last.append(gatherer, parts);
  return pipeline as Pipeline<unknown> as Pipeline<R>;
}

class Gather implements Stage {
  /** The index in `gatherers` of the first part of `latest`, which is the gatherer that was added last. */
  private start = 0;

  constructor(
    private latest: AnyGatherer,
    private readonly gatherers: Parts[],
  ) {}

  /**
   * Java combines adjacent gatherers by calling `andThen` on the first, so an override of `andThen` must be
   * called here too.
   */
  append(next: AnyGatherer, parts: Parts[]): void {
    if (this.latest.andThen === Gatherer.prototype.andThen) {
      this.latest = next;
      this.start = this.gatherers.length;
    } else {
      this.latest = this.latest.andThen(next as Gatherer<unknown, unknown, unknown>);
      this.gatherers.length = this.start;
      parts = gathererPartsOf(this.latest);
    }
    for (const part of parts) this.gatherers.push(part);
  }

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

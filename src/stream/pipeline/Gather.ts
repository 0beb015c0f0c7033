import { Gatherer, type Parts, partsOf } from "../Gatherer.js";
import type { Pipeline } from "./Pipeline.js";
import { Gate, type Open, type Sink, type Stage } from "./Sink.js";

/** The stage that runs a gatherer. */
export class Gather<T, R> implements Stage {
  readonly #gatherer: Gatherer<T, unknown, R>;
  readonly #parts: Parts<T, R>;

  constructor(gatherer: Gatherer<T, unknown, R>) {
    this.#gatherer = gatherer;
    this.#parts = partsOf(gatherer);
  }

  /** Adds this stage to `pipeline`. Two gatherers in a row become one by `andThen`, as in Java. */
  appendTo(pipeline: Pipeline<T>): Pipeline<R> {
    const last = pipeline.stages.at(-1);
    if (!(last instanceof Gather)) return pipeline.transform(this);
    pipeline.stages.pop();
    return pipeline.transform(new Gather(last.#gatherer.andThen(this.#gatherer)));
  }

  open(open: Open): Sink {
    const { initialize, integrate, finish } = this.#parts;
    const state = initialize();
    const sink = open();
    const gate = new Gate(sink.wanted, sink.accept);
    const downstream = new GateDownstream(gate);
    return {
      wanted: sink.wanted,
      accept: (element) => integrate(state, element as T, downstream) && gate.isOpen,
      end() {
        finish(state, downstream);
        sink.end();
      },
    };
  }
}

class GateDownstream extends Gatherer.Downstream<unknown> {
  readonly #gate: Gate;

  constructor(gate: Gate) {
    super();
    this.#gate = gate;
  }

  push(element: unknown): boolean {
    return this.#gate.accept(element);
  }

  override isRejecting(): boolean {
    return !this.#gate.isOpen;
  }
}

import { sort, sortNaturally } from "../../values/sorting.js";
import type { Pipeline } from "./Pipeline.js";
import { type Accept, type Open, type Sink, type Stage } from "./Sink.js";

type Compare<T> = (a: T, b: T) => number;

/** Adds a sort in natural order, unless the elements are known to be in that order, as Java does. */
export function inNaturalOrder<T>(pipeline: Pipeline<T>, compare: Compare<T>): Pipeline<T> {
  return pipeline.isSorted ? pipeline : pipeline.transform(new Sort(compare, sortNaturally), true);
}

/** With this many more elements between two cuts, a short list is not sorted for each that comes. */
const SLACK = 32;

/** A stable sort. Where only the first few elements can be wanted, it drops the others as they come. */
export class Sort<T> implements Stage {
  private wanted = Infinity;

  constructor(
    private readonly compare: Compare<T>,
    private readonly sortAll = sort<T>,
  ) {}

  needs(count: number): undefined {
    // One is kept even where none is wanted, so that what has no order still throws.
    this.wanted = Math.max(count, 1);
  }

  open(downstream: Open): Sink {
    const { compare, sortAll, wanted } = this;
    let kept: T[] = [];
    /** Whether the first `wanted` of `kept` are sorted, so that a newcomer must beat the last of those. */
    let hasBar = false;
    let failure: { error: unknown } | undefined;

    const offer = (element: T): void => {
      // In a tie the earlier element stays.
      if (hasBar && !(compare(element, kept[wanted - 1]) < 0)) return;
      if (wanted === 1) {
        kept[0] = element;
        hasBar = true;
      } else if (kept.push(element) >= 2 * wanted + SLACK) {
        kept = sortAll(kept, compare).slice(0, wanted);
        hasBar = true;
      }
    };

    // As in Java, the earlier stages see every element before a comparison's exception is thrown.
    const accept = (element: T): boolean => {
      try {
        if (failure === undefined) offer(element);
      } catch (error) {
        failure = { error };
      }
      return true;
    };

    const end = (): void => {
      if (failure !== undefined) throw failure.error;
      const sorted = sortAll(kept, compare);
      const sink = downstream();
      if (sink.wanted) sorted.every((element) => sink.accept(element));
      sink.end();
    };
    return { wanted: true, accept: accept as Accept, end };
  }
}

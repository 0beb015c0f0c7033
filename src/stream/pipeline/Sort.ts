import { sort, sortNaturally } from "../../internal/collections/sorting.js";
import type { Pipeline } from "./Pipeline.js";
import { type Compare, selectFirst, type SortAll } from "./selection.js";
import type { Open, Sink, Stage } from "./Sink.js";

/** Adds a sort in natural order, unless the elements are known to be in that order, as Java does. */
export function inNaturalOrder<T>(pipeline: Pipeline<T>, compare: Compare<T>): Pipeline<T> {
  return pipeline.isSorted ? pipeline : pipeline.transform(new Sort(compare, sortNaturally), true);
}

/** So many unwanted elements wait before any is compared, since a comparator may read what earlier stages write. */
const UNWANTED_TO_WAIT_FOR = 100_000;

/** A stable sort. Where only the first few elements can be wanted, it selects those, in level memory. */
export class Sort<T> implements Stage {
  private wanted = Infinity;

  constructor(
    private readonly compare: Compare<T>,
    private readonly sortAll: SortAll<T> = sort,
  ) {}

  needs(count: number): undefined {
    // One is kept even where none is wanted, so that what has no order still throws.
    this.wanted = Math.max(count, 1);
  }

  open(downstream: Open): Sink {
    let waiting: T[] = [];
    /** The source's own array, which must not be changed. */
    let borrowed: readonly T[] | undefined;
    let failure: { error: unknown } | undefined;

    // As in Java, the earlier stages see every element before a comparison's exception is thrown.
    const dropUnwanted = (): void => {
      try {
        waiting = failure ? [] : (this.select(waiting) ?? waiting);
      } catch (error) {
        failure = { error };
      }
    };

    return {
      wanted: true,
      accept: (element) => {
        if (waiting.push(element as T) >= 2 * this.wanted + UNWANTED_TO_WAIT_FOR) dropUnwanted();
        return true;
      },
      acceptAll: (array) => (borrowed = array as readonly T[]),
      end: () => {
        if (failure) throw failure.error;
        const sorted =
          this.select(borrowed ?? waiting) ?? this.sortAll(borrowed ? [...borrowed] : waiting, this.compare);
        const sink = downstream();
        if (sink.wanted) sorted.every((element) => sink.accept(element));
        sink.end();
      },
    };
  }

  /** Returns the wanted elements in order, or undefined if all are to be sorted, from now on. */
  private select(elements: readonly T[]): T[] | undefined {
    // Where half are wanted, selecting saves nothing.
    if (elements.length <= 2 * this.wanted) return undefined;
    const selected = selectFirst(this.wanted, elements, this.compare, this.sortAll);
    if (selected === undefined) this.wanted = Infinity;
    return selected;
  }
}

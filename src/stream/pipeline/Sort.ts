import { sort, sortNaturally } from "../../internal/collections/sorting.js";
import type { Pipeline } from "./Pipeline.js";
import { type Compare, selectFirst, type SortAll } from "./selection.js";
import type { Open, Sink, Stage } from "./Sink.js";

/** Adds a sort in natural order, unless the elements are known to be in that order, as Java does. */
export function inNaturalOrder<T>(pipeline: Pipeline<T>, compare: Compare<T>): Pipeline<T> {
  return pipeline.isSorted ? pipeline : pipeline.transform(new Sort(compare, sortNaturally), true);
}

/**
 * How many extra elements are buffered before the first comparison. A comparator may read state that an
 * earlier stage, such as `peek`, is still writing, so a stream of ordinary size is read to its end first.
 */
const UNWANTED_TO_WAIT_FOR = 100_000;

/**
 * A stable sort. If only the first few elements are needed, as before `limit`, it selects them in bounded
 * memory.
 */
export class Sort<T> implements Stage {
  private wanted = Infinity;

  constructor(
    private readonly compare: Compare<T>,
    private readonly sortAll: SortAll<T> = sort,
  ) {}

  needs(count: number): undefined {
    // Keep at least one element, so that `sorted().limit(0)` still throws for elements that cannot be
    // compared.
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

  /**
   * Returns the wanted elements in order. Returns undefined if the caller must sort all the elements instead.
   */
  private select(elements: readonly T[]): T[] | undefined {
    // If at least half of the elements are wanted, selecting is no faster than sorting them all.
    if (elements.length <= 2 * this.wanted) return undefined;
    const selected = selectFirst(this.wanted, elements, this.compare, this.sortAll);
    if (selected === undefined) this.wanted = Infinity;
    return selected;
  }
}

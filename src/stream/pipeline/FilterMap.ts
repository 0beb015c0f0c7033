import { modified } from "../../internal/collections/reading.js";
import { type Accept, type Open, relay, type Sink, type Stage } from "./Sink.js";

/** A predicate or a mapper. */
export type FilterOrMapper = (element: unknown) => unknown;

/** The filters and maps that `drain` applies, in this order. */
export type Steps = Partial<Pick<FilterMap, "firstFilter" | "firstMap" | "secondFilter" | "secondMap">>;

export const NO_STEPS: Steps = {};

/**
 * Combines up to four adjacent filters and maps into one stage, which saves a call per element for each of
 * them.
 */
export class FilterMap implements Stage {
  // Set from the start, so that every instance has one shape and never has to grow.
  secondFilter?: FilterOrMapper = undefined;
  secondMap?: FilterOrMapper = undefined;

  constructor(
    readonly firstFilter: FilterOrMapper | undefined,
    public firstMap: FilterOrMapper | undefined,
  ) {}

  /** Appends a filter, and returns whether there was room for it. */
  addFilter(test: FilterOrMapper): boolean {
    if (this.secondFilter ?? this.secondMap) return false;
    this.secondFilter = test;
    return true;
  }

  /** Appends a map, and returns whether there was room for it. */
  addMap(apply: FilterOrMapper): boolean {
    if (this.secondMap) return false;
    if (this.firstMap ?? this.secondFilter) this.secondMap = apply;
    else this.firstMap = apply;
    return true;
  }

  needs(count: number): number | undefined {
    return (this.firstFilter ?? this.secondFilter) ? undefined : count;
  }

  open(downstream: Open): Sink {
    const { firstFilter, firstMap, secondFilter, secondMap } = this;
    const sink = downstream();
    const next = sink.accept;
    return relay(sink, (element) => {
      if (firstFilter !== undefined && !firstFilter(element)) return true;
      if (firstMap !== undefined) element = firstMap(element);
      if (secondFilter !== undefined && !secondFilter(element)) return true;
      return next(secondMap === undefined ? element : secondMap(element));
    });
  }
}

/**
 * The fast path for an array: pushes its elements through `steps` to `next`, and returns whether `next` wants
 * more.
 */
export function drain(array: readonly unknown[], steps: Steps, next: Accept): boolean {
  const { firstFilter, firstMap, secondFilter, secondMap } = steps;
  const { length } = array;
  let wantsMore = true;
  for (let i = 0; wantsMore && i < length; i++) {
    let element = array[i];
    if (firstFilter === undefined || firstFilter(element)) {
      if (firstMap !== undefined) element = firstMap(element);
      if (secondFilter === undefined || secondFilter(element)) {
        wantsMore = next(secondMap === undefined ? element : secondMap(element));
      }
    }
    if (array.length !== length) throw modified();
  }
  return wantsMore;
}

/** Like `drain`, but yields the elements one at a time. */
export function* pullThrough(array: readonly unknown[], steps: Steps): IterableIterator<unknown> {
  const { firstFilter, firstMap, secondFilter, secondMap } = steps;
  const { length } = array;
  for (let i = 0; i < length; i++) {
    let element = array[i];
    if (firstFilter === undefined || firstFilter(element)) {
      if (firstMap !== undefined) element = firstMap(element);
      if (secondFilter === undefined || secondFilter(element)) {
        yield secondMap === undefined ? element : secondMap(element);
      }
    }
    if (array.length !== length) throw modified();
  }
}

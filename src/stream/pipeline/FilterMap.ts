import { modified } from "../../values/reading.js";
import { type Accept, type Open, relay, type Sink, type Stage } from "./Sink.js";

/** A predicate or a mapper. */
export type Step = (element: unknown) => unknown;

/** Up to four neighbouring filters and maps as one stage, which saves each element a call for each. */
export class FilterMap implements Stage {
  // Set from the start, so that every instance has one shape and never has to grow.
  private secondFilter?: Step = undefined;
  private secondMap?: Step = undefined;

  constructor(
    private readonly firstFilter: Step | undefined,
    private firstMap: Step | undefined,
  ) {}

  /** Appends a filter, and tells whether there was room for it. */
  addFilter(test: Step): boolean {
    if (this.secondFilter ?? this.secondMap) return false;
    this.secondFilter = test;
    return true;
  }

  /** Appends a map, and tells whether there was room for it. */
  addMap(apply: Step): boolean {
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

  /** The quick loop: it pushes the elements of `array` through the steps to `next`, and tells whether that wants more. */
  drain(array: readonly unknown[], next: Accept): boolean {
    const { firstFilter, firstMap, secondFilter, secondMap } = this;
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

  /** The same loop, for an iterator. */
  *iterate(array: readonly unknown[]): IterableIterator<unknown> {
    const { firstFilter, firstMap, secondFilter, secondMap } = this;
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
}

export const NO_STEPS = new FilterMap(undefined, undefined);

import { modified } from "../../values/reading.js";
import { type Accept, type Open, relay, type Sink, type Stage } from "./Sink.js";

/** A predicate or a mapper. */
export type Step = (element: unknown) => unknown;

/** The filters and maps that `drain` applies, in this order. */
export type Steps = Pick<FilterMap, "firstFilter" | "firstMap" | "secondFilter" | "secondMap">;

/** Up to four neighbouring filters and maps as one stage, which saves each element a call for each. */
export class FilterMap implements Stage {
  // Set from the start, so that every instance has one shape and never has to grow.
  firstFilter?: Step = undefined;
  firstMap?: Step = undefined;
  secondFilter?: Step = undefined;
  secondMap?: Step = undefined;

  /** Appends a filter, and tells whether there was room for it. */
  addFilter(test: Step): boolean {
    if (this.secondFilter ?? this.secondMap) return false;
    if (this.firstFilter ?? this.firstMap) this.secondFilter = test;
    else this.firstFilter = test;
    return true;
  }

  /** Appends a map, and tells whether there was room for it. */
  addMap(apply: Step): boolean {
    if (this.secondMap) return false;
    if (this.firstMap ?? this.secondFilter) this.secondMap = apply;
    else this.firstMap = apply;
    return true;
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

/** `readWhile` for an array, with the steps in its loop, so that an element costs no call but those of the lambdas. */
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

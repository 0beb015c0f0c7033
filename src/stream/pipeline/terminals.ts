/** The terminal operations that the four streams share. */
import type { Pipeline } from "./Pipeline.js";
import { type Accept, sinkOf } from "./Sink.js";

/** One of the four Optional classes. */
export interface OptionalClass<T, O> {
  of(value: T): O;
  empty(): O;
}

export function forEach<T>(pipeline: Pipeline<T>, action: (element: T) => void): void {
  pipeline.run((element) => {
    action(element);
    return true;
  });
}

export function toArray<T>(pipeline: Pipeline<T>): T[] {
  const elements: T[] = [];
  pipeline.run((element) => elements.push(element) > 0);
  return elements;
}

/** Returns whether `test` gives `answer` for some element, and stops at the first. */
export function someGives<T>(pipeline: Pipeline<T>, test: (element: T) => boolean, answer: boolean): boolean {
  let found = false;
  // As a filter in `drain`, the test costs one call for each element instead of two.
  if (answer && pipeline.quickSteps !== undefined) pipeline.filter(test).run(() => !(found = true));
  else pipeline.run((element) => !(found ||= Boolean(test(element)) === answer));
  return found;
}

export function findFirst<T, O>(pipeline: Pipeline<T>, optional: OptionalClass<T, O>): O {
  let first: [T] | undefined;
  pipeline.want(1).run((element) => {
    first ??= [element];
    return false;
  });
  return first ? optional.of(first[0]) : optional.empty();
}

export function fold<T, U>(pipeline: Pipeline<T>, identity: U, apply: (result: U, element: T) => U): U {
  let result = identity;
  pipeline.run((element) => {
    result = apply(result, element);
    return true;
  });
  return result;
}

/** A fold that starts from the first element. */
export function reduce<T, O>(
  pipeline: Pipeline<T>,
  apply: (a: T, b: T) => T,
  optional: OptionalClass<T, O>,
): O {
  let result: [T] | undefined;
  pipeline.run((element) => {
    if (result) result[0] = apply(result[0], element);
    else result = [element];
    return true;
  });
  return result ? optional.of(result[0]) : optional.empty();
}

/** Fills a container, which is made only once the first elements can arrive. */
export function collect<T, A>(
  pipeline: Pipeline<T>,
  supply: () => A,
  filler: (container: A) => Accept<T>,
): A {
  let container!: A;
  if (pipeline.quickSteps !== undefined) pipeline.run(filler((container = supply())));
  else pipeline.runInto(() => sinkOf(filler((container = supply()))));
  return container;
}

export function fillerOf<T, A>(accumulate: (container: A, element: T) => void): (container: A) => Accept<T> {
  return (container) => (element) => {
    accumulate(container, element);
    return true;
  };
}

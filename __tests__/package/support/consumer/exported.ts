// With `declaration` on, the compiler must be able to write down the inferred type of each of these.
import {
  Collector,
  Collectors,
  Comparator,
  Function,
  Functional,
  Gatherer,
  Gatherers,
  IntStream,
  Objects,
  Optional,
  Predicate,
  Stream,
} from "java-function";

export abstract class Converter<T, N> extends Functional("convert") {
  abstract convert(value: T): N;
}
export const converter = Converter.from((value) => value);
export const lambda = converter.toFunction();
export const guard = Predicate.from((value: unknown): value is string => typeof value === "string");
export const narrowing = guard.toFunction();
export const length = Function.from((text: string) => text.length).andThen(Optional.of);
export const order = Comparator.nullsFirst(Comparator.naturalOrder<string>());
export const numbers = IntStream.range(0, 3).filter((n) => n > 0);
export const greatest = IntStream.of(1).max();
export const builder = Stream.builder<string>();
export const grouping = Collectors.groupingBy(
  (text: string) => text.length,
  () => new Map(),
  Collectors.toSet(),
);
export const traits = grouping.characteristics();
export const unordered = Collector.Characteristics.UNORDERED;
export const integrator = Gatherers.windowFixed<string>(2).integrator();
export const greedy = Gatherer.Integrator.ofGreedy(() => true);
export function collecting<T>() {
  return Collectors.toCollection(() => new Set<T>());
}
export const shaped = Converter.from((text: string) => text.length);
export const guarded = Predicate.from(Objects.nonNull).and((text: string) => text !== "");

import { Gatherer, Gatherers, Stream } from "java-function";

console.log(Stream.of(1, 2, 3).gather(Gatherers.windowSliding(2)).toList()); // => [ [ 1, 2 ], [ 2, 3 ] ]

const numbered: Gatherer<string, unknown, string> = Gatherer.ofSequential(
  () => ({ count: 0 }),
  (state, word, downstream) => downstream.push(`${++state.count}. ${word}`),
);
console.log(Stream.of("a", "b").gather(numbered).toList()); // => [ '1. a', '2. b' ]

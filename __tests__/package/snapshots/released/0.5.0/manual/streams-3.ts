import { Gatherer, Stream } from "java-function";

const numbered: Gatherer<string, unknown, string> = Gatherer.ofSequential(
  () => ({ count: 0 }),
  (state, word, downstream) => downstream.push(`${++state.count}. ${word}`),
);
console.log(Stream.of("a", "b").gather(numbered).toList()); // => [ '1. a', '2. b' ]

import { Function, FunctionalInterface, type LikeOf } from "java-function";

@FunctionalInterface
abstract class Source<R> extends Function<string, R> {
  declare static from: <R>(lambda: LikeOf<Source<R>>) => Source<R>;
}

const length = Source.from((key) => key.length);
console.log(length.andThen((n) => n + 1).apply("ab")); // => 3

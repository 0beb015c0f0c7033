import { Functional, FunctionalInterface, type LikeOf } from "java-function";

@FunctionalInterface
abstract class Parser<T> extends Functional("parse") {
  declare static from: <T>(lambda: LikeOf<Parser<T>>) => Parser<T>;

  abstract parse(text: string): T;
}

@FunctionalInterface({ defaults: ["sum"] })
abstract class IntParser extends Parser<number> {
  declare static from: Functional<"parse">["from"];

  sum(a: string, b: string): number {
    return this.parse(a) + this.parse(b);
  }
}

console.log(IntParser.from((text) => text.length).sum("a", "bc")); // => 3

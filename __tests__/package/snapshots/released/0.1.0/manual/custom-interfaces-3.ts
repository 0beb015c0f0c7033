import { Functional, FunctionalInterface } from "java-function";

@FunctionalInterface
abstract class Parser<T> extends Functional("parse") {
  declare static from: (<T>(lambda: (text: string) => T) => Parser<T>) & Functional<"parse">["from"];

  abstract parse(text: string): T;
}

const words = Parser.from((text) => text.split(" ")); // a Parser<string[]>
console.log(words.parse("a b").length); // => 2

import { Functional, FunctionalInterface, type LikeOf } from "java-function";

@FunctionalInterface
abstract class Rule<T> extends Functional("holds", { defaults: ["failures"] }) {
  abstract holds(value: T): boolean;

  failures(values: T[]): T[] {
    return values.filter((value) => !this.holds(value));
  }
}

// 1. Give the variable a type.
const even: Rule<number> = Rule.from((n) => n % 2 === 0);

// 2. Give the class its arguments.
const small = (Rule<number>).from((n) => n < 3);

// 3. Declare `from` once, and it infers as the built-ins do.
abstract class Parser<T> extends Functional("parse") {
  declare static from: <T>(lambda: LikeOf<Parser<T>>) => Parser<T>;

  abstract parse(text: string): T;
}
const words = Parser.from((text) => text.split(" ")); // a Parser<string[]>

console.log(even.failures([1, 2]), small.holds(2), words.parse("a b").length); // => [ 1 ] true 2

import { Functional, FunctionalInterface, Predicate } from "java-function";

// Wrap an arrow, and compose it.
const valid = Predicate.from((s: string) => s !== "").and((s) => s.length >= 3);
console.log(["", "ab", "abc"].filter(valid.toFunction())); // => [ 'abc' ]

// Subclass: and, or and negate come with it.
class IsAdult extends Predicate<number> {
  test(age: number): boolean {
    return age >= 18;
  }
}
console.log(new IsAdult().negate().test(12)); // => true

// Define an interface. A second abstract method would be a compile error.
@FunctionalInterface
abstract class Converter<T, N> extends Functional("convert") {
  abstract convert(value: T): N;
}
const toLength: Converter<string, number> = Converter.from((s) => s.length);
console.log(toLength.convert("four")); // => 4

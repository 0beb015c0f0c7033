import { Functional, FunctionalInterface, type LikeOf, Predicate } from "java-function";

// 1. Wrap an arrow, and compose it.
const valid = Predicate.from((s: string) => s !== "").and((s) => s.length >= 3);
console.log(["", "ab", "abc"].filter(valid.toFunction())); // => [ 'abc' ]

// 2. Subclass: and, or and negate come with it.
class IsAdult extends Predicate<number> {
  test(age: number): boolean {
    return age >= 18;
  }
}
console.log(new IsAdult().negate().test(12)); // => true

// 3. Define an interface. A second abstract method would be a compile error.
@FunctionalInterface
abstract class Converter<T, N> extends Functional("convert") {
  abstract convert(value: T): N;
}
console.log(Converter.from((s: string) => s.length).convert("four")); // => 4

// List the methods that Java marks `default`. Where they use T, one more line lets `from` infer it.
@FunctionalInterface
abstract class Validator<T> extends Functional("validate", { defaults: ["and"] }) {
  declare static from: <T>(lambda: LikeOf<Validator<T>>) => Validator<T>;

  abstract validate(value: T): string | null;

  and(other: LikeOf<Validator<T>>): Validator<T> {
    const next = Validator.from(other);
    return Validator.from((value) => this.validate(value) ?? next.validate(value));
  }
}
const filled = Validator.from((s: string) => (s === "" ? "empty" : null));
console.log(filled.and((s) => (s.length < 3 ? "too short" : null)).validate("ab")); // => too short

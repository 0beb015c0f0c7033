import { Functional, FunctionalInterface, type LikeOf, Predicate, Stream } from "java-function";

// 1. Wrap an arrow, compose it, and call it.
const valid = Predicate.from((s: string) => s !== "").and((s) => s.length >= 3);
console.log(valid.test("fig")); // => true

// 2. Extend a built-in. `and`, `or` and `negate` come with it, and streams take it as they take an arrow.
class IsEven extends Predicate<number> {
  test(n: number): boolean {
    return n % 2 === 0;
  }
}
console.log(Stream.of(1, 2, 3).filter(new IsEven().negate()).toList()); // => [ 1, 3 ]

// 3. Define the interface above. A second abstract method would be a compile error.
@FunctionalInterface
abstract class Converter<T, N> extends Functional("convert") {
  declare static from: <T, N>(lambda: LikeOf<Converter<T, N>>) => Converter<T, N>;

  abstract convert(value: T): N;
}
console.log(Converter.from((s: string) => s.length).convert("four")); // => 4

// Give one a default method. `LikeOf` admits a bare arrow, and `from` makes it an instance.
@FunctionalInterface
abstract class Validator<T> extends Functional("validate", { defaults: ["and"] }) {
  declare static from: <T>(lambda: LikeOf<Validator<T>>) => Validator<T>;

  abstract validate(value: T): string[];
  and(other: LikeOf<Validator<T>>): Validator<T> {
    const next = Validator.from(other);
    return Validator.from((value) => [...this.validate(value), ...next.validate(value)]);
  }
}
const filled = Validator.from((s: string) => (s === "" ? ["empty"] : []));
console.log(filled.and((s) => (s.includes("@") ? [] : ["no @"])).validate("")); // => [ 'empty', 'no @' ]

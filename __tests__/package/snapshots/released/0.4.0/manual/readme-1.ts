import { Collectors, Functional, FunctionalInterface, type LikeOf, Predicate, Stream } from "java-function";

// 1. Wrap an arrow, and compose it. Streams take arrows and instances alike.
const valid = Predicate.from((s: string) => s !== "").and((s) => s.length >= 3);
const fruit = Stream.of("plum", "", "fig", "pear").filter(valid);
console.log(fruit.collect(Collectors.groupingBy((s) => s.length)).get(4)); // => [ 'plum', 'pear' ]

// 2. Define an interface. A second abstract method would be a compile error.
@FunctionalInterface
abstract class Converter<T, N> extends Functional("convert") {
  declare static from: <T, N>(lambda: LikeOf<Converter<T, N>>) => Converter<T, N>;

  abstract convert(value: T): N;
}
console.log(Converter.from((s: string) => s.length).convert("four")); // => 4

// 3. Give one a default method. `LikeOf` admits a bare arrow, and `from` makes it an instance.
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

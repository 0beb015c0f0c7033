import { Collectors, Functional, FunctionalInterface, Predicate, Stream } from "java-function";
import { Supplier, type SupplierLike } from "java-function";

// 1. Wrap an arrow, and compose it. Streams take arrows and instances alike.
const valid = Predicate.from((s: string) => s !== "").and((s) => s.length >= 3);
const fruit = Stream.of("plum", "", "fig", "pear").filter(valid);
console.log(fruit.collect(Collectors.groupingBy((s) => s.length)).get(4)); // => [ 'plum', 'pear' ]

// 2. Take a lambda. A `Like` type admits a bare arrow, and `from` makes it an instance.
function twice<T>(source: SupplierLike<T>): T[] {
  const supplier = Supplier.from(source);
  return [supplier.get(), supplier.get()];
}
console.log(twice(() => "a")); // => [ 'a', 'a' ]

// 3. Subclass: and, or and negate come with it.
class IsAdult extends Predicate<number> {
  test(age: number): boolean {
    return age >= 18;
  }
}
console.log(new IsAdult().negate().test(12)); // => true

// 4. Define an interface, and list its default methods. A second abstract method would be a compile error.
@FunctionalInterface
abstract class Converter<T, N> extends Functional("convert", { defaults: ["describe"] }) {
  abstract convert(value: T): N;
  describe(): string {
    return "a converter";
  }
}
console.log(Converter.from((s: string) => s.length).convert("four")); // => 4

import { Functional, FunctionalInterface } from "java-function";

@FunctionalInterface
abstract class Converter<T, N> extends Functional("convert") {
  abstract convert(value: T): N;
}

const targeted: Converter<string, number> = Converter.from((text) => text.length);
const inferred = Converter.from((text: string) => text.length); // fits Converter<string, number>
console.log(targeted.convert("ab") + inferred.convert("abc")); // => 5

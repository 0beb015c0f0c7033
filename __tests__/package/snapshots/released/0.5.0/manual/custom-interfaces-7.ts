import { Functional } from "java-function";

abstract class Rule<T> extends Functional("holds") {
  abstract holds(value: T): boolean;
  failures(values: T[]): T[] {
    return values.filter((value) => !this.holds(value));
  }
}

// @ts-expect-error: To infer the type arguments of this interface X, assign to a typed variable…
Rule.from((n: number) => n > 0);

const positive: Rule<number> = Rule.from((n) => n > 0);
const small = (Rule<number>).from((n) => n < 9);
console.log(positive.failures([0, 9]), small.failures([0, 9])); // => [ 0 ] [ 9 ]

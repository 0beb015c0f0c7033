// More interfaces of your own: with two parameters, one, three and none.
import { Function, Functional, FunctionalInterface, type FunctionLike, type LikeOf } from "java-function";

@FunctionalInterface
abstract class Calculator extends Functional("calculate") {
  abstract calculate(a: number, b: number): number;
}

const operations = [
  Calculator.from((a, b) => a + b),
  Calculator.from((a, b) => a * b),
  Calculator.from(Math.pow),
];
console.log(operations.map((operation) => operation.calculate(2, 5))); // => [ 7, 10, 32 ]

@FunctionalInterface
abstract class StringProcessor extends Functional("process", { defaults: ["andThen"] }) {
  abstract process(text: string): string;

  andThen(after: LikeOf<StringProcessor>): StringProcessor {
    const next = StringProcessor.from(after);
    return StringProcessor.from((text) => next.process(this.process(text)));
  }

  static trimming(): StringProcessor {
    return StringProcessor.from((text) => text.trim());
  }

  static replacing(search: string, replacement: string): StringProcessor {
    return StringProcessor.from((text) => text.replaceAll(search, replacement));
  }
}

const slug = StringProcessor.trimming()
  .andThen(StringProcessor.replacing(" ", "-"))
  .andThen((text) => text.toLowerCase());
console.log(slug.process(" One Two Three ")); // => one-two-three

@FunctionalInterface
export abstract class TriFunction<A, B, C, R> extends Functional("apply", {
  arity: 3,
  defaults: ["andThen"],
}) {
  declare static from: Functional<string>["from"] &
    (<A, B, C, R>(lambda: LikeOf<TriFunction<A, B, C, R>>) => TriFunction<A, B, C, R>);

  abstract apply(a: A, b: B, c: C): R;

  andThen<V>(after: FunctionLike<R, V>): TriFunction<A, B, C, V> {
    const next = Function.from(after);
    return TriFunction.from((a, b, c) => next.apply(this.apply(a, b, c)));
  }
}

const volume = (TriFunction<number, number, number, number>).from((x, y, z) => x * y * z);
console.log(volume.andThen((litres) => `${litres} l`).apply(2, 3, 4)); // => 24 l

@FunctionalInterface
abstract class Clock extends Functional("now") {
  abstract now(): Date;
}

const frozen = Clock.from(() => new Date(0));
console.log(frozen.now().toISOString()); // => 1970-01-01T00:00:00.000Z

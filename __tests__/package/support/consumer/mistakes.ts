// Ordinary mistakes. The compiler's messages for them are pinned in mistakes.txt.
import {
  Comparator,
  Function,
  Functional,
  FunctionalInterface,
  IntPredicate,
  type LikeOf,
  Optional,
  Predicate,
  Stream,
} from "java-function";

const length = Function.from((text: string) => text.length);

abstract class Shout extends Functional("shout") {
  abstract shout(text: string): string;
}

abstract class Converter<T, N> extends Functional("convert") {
  abstract convert(value: T): N;
}

abstract class Validator<T> extends Functional("validate") {
  abstract validate(value: T): boolean;
  abstract and(other: LikeOf<Validator<T>>): Validator<T>;
}

Predicate.from((text: string) => text.length);

IntPredicate.from((text: string) => text === "");

Function.from((a: string, b: string) => a + b);

Shout.from((n: number) => `${n}`);

export const wrong: Converter<string, number> = Converter.from((text) => text);

Validator.from((text: string) => text !== "");

Stream.of("a").map((n: number) => n + 1);

Optional.of("a").flatMap((text) => text.length);

length.andThen((text: string) => text.trim());

length.compose((n: number) => n + 1);

@FunctionalInterface
export abstract class Door extends Functional("open") {
  abstract open(): void;
  abstract shut(): void;
}

@FunctionalInterface
export abstract class Rule extends Functional("test") {
  abstract test(): boolean;
  and(): void {}
  or(): void {}
  negate(): void {}
}
// A lambda whose type arguments are type parameters, where they cannot be inferred.
export const adapt = <T>(like: LikeOf<Validator<T>>) => Validator.from(like);
// A wrong lambda under type arguments, and one for an order.
Predicate.from<string>((text) => text.length);
Comparator.nullsFirst((a: string, b: string) => a + b);

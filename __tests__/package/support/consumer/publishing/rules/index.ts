// A library of interfaces, written as in Java.
import { BiPredicate, FunctionalInterface, type LikeOf, Optional, Predicate } from "java-function";

@FunctionalInterface
export abstract class Check<T> {
  abstract errors(value: T): string[];

  and(other: LikeOf<Check<T>>): Check<T> {
    const next = Check.from(other);
    return Check.from((value) => [...this.errors(value), ...next.errors(value)]);
  }

  firstError(value: T): Optional<string> {
    return Optional.ofNullable(this.errors(value)[0]);
  }
}

/** A child with a default of its own, which its declaration does not show as listed. */
@FunctionalInterface
export abstract class Labelled<T> extends Check<T> {
  label(): string {
    return "unnamed";
  }
}

@FunctionalInterface
export abstract class Rule<T> extends BiPredicate<T, number> {}

@FunctionalInterface
export abstract class Screen<T> extends Predicate<T> {
  asCheck(message: string): Check<T> {
    return Check.from((value) => (this.test(value) ? [] : [message]));
  }
}

@FunctionalInterface
export abstract class Parser<T> {
  abstract parse(text: string): T;

  static of(...words: string[]): Parser<number> {
    return Parser.from((text) => words.indexOf(text));
  }
}

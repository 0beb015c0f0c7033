import { Functional, FunctionalInterface, type LikeOf } from "java-function";

@FunctionalInterface
abstract class Rule<T> extends Functional("holds", { defaults: ["or"] }) {
  declare static from: <T>(lambda: LikeOf<Rule<T>>) => Rule<T>;

  abstract holds(value: T): boolean;

  or(other: LikeOf<Rule<T>>): Rule<T> {
    const next = Rule.from(other);
    return Rule.from((value) => this.holds(value) || next.holds(value));
  }
}

const even = Rule.from((n: number) => n % 2 === 0);
console.log(even.or((n) => n > 2).holds(3)); // => true

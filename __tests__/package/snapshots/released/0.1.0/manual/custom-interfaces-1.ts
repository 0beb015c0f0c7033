import { Functional, FunctionalInterface } from "java-function";

@FunctionalInterface({ defaults: ["and"] })
abstract class Validator<T> extends Functional("validate") {
  /** Returns what is wrong, or null. */
  abstract validate(value: T): string | null;

  and(other: Validator<T>): Validator<T> {
    return Validator.from((value) => this.validate(value) ?? other.validate(value));
  }
}

const filled: Validator<string> = Validator.from((s) => (s === "" ? "empty" : null));
const short: Validator<string> = Validator.from((s) => (s.length > 3 ? "too long" : null));
console.log(filled.and(short).validate("four")); // => too long

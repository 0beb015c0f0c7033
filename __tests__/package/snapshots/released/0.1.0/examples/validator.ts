// An interface whose default methods combine instances, and short-circuit.
import { Functional, FunctionalInterface, Predicate, type PredicateLike } from "java-function";

export interface Result {
  readonly valid: boolean;
  readonly message: string;
}

@FunctionalInterface({ defaults: ["and", "or"] })
export abstract class Validator<T> extends Functional("validate") {
  abstract validate(value: T): Result;

  and(other: Validator<T>): Validator<T> {
    return Validator.from((value) => {
      const result = this.validate(value);
      return result.valid ? other.validate(value) : result;
    });
  }

  or(other: Validator<T>): Validator<T> {
    return Validator.from((value) => {
      const result = this.validate(value);
      return result.valid ? result : other.validate(value);
    });
  }

  static that<T>(condition: PredicateLike<T>, message: string): Validator<T> {
    const predicate = Predicate.from(condition);
    return Validator.from((value) =>
      predicate.test(value) ? { valid: true, message: "ok" } : { valid: false, message },
    );
  }
}

let lookups = 0;

const longEnough = Validator.that((name: string) => name.length >= 3, "too short");
const isRoot = Validator.that((name: string) => name === "/", "not the root");
const isFree = Validator.that((name: string) => {
  lookups++;
  return name !== "admin";
}, "taken");

console.log(longEnough.and(isFree).validate("ab").message, lookups); // => too short 0
console.log(longEnough.and(isFree).validate("admin").message, lookups); // => taken 1
console.log(isRoot.or(isFree).validate("/").message, lookups); // => ok 1

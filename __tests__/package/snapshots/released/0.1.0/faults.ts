// The ways in which decorator libraries break. The checks run this under each compiler, and minified.
import {
  Functional,
  FunctionalInterface,
  FunctionalInterfaceError,
  functionalMethodOf,
  Integer,
  Predicate,
} from "java-function";

@FunctionalInterface({ method: "check" })
abstract class Child extends Predicate<number> {
  abstract check(value: number): boolean;
  test(value: number): boolean {
    return this.check(-value);
  }
}

function failure(action: () => unknown): Error | undefined {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
}

const refusal = failure(() => {
  @FunctionalInterface({ defaults: ["shut"] })
  abstract class Door extends Functional("open") {
    abstract open(): void;
    abstract shut(): void;
  }
  return Door;
});

console.log(functionalMethodOf(Child), functionalMethodOf(Predicate)); // => check test
console.log(Child.from((n) => n < 0).test(1), Predicate.from((n: number) => n < 0).test(1)); // => true false
console.log(refusal instanceof FunctionalInterfaceError, refusal?.name); // => true FunctionalInterfaceError
console.log(refusal?.message.includes("2 abstract methods (open, shut)")); // => true
console.log(failure(() => Integer.parseInt(""))?.name); // => NumberFormatException

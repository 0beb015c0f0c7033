// A child with another functional method, written as in Java.
import { FunctionalInterface } from "java-function";
import { Check } from "rules";

@FunctionalInterface
abstract class Simple extends Check<number> {
  abstract ok(n: number): boolean;

  errors(n: number): string[] {
    return this.ok(n) ? [] : ["bad"];
  }
}

console.log(Simple.from((n) => n > 0).errors(0)); // => [ 'bad' ]

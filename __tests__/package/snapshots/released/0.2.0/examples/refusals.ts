// What the decorator refuses when a class is defined. An abstract method that is not listed at all never gets
// this far: it is a compile error.
import { Functional, FunctionalInterface } from "java-function";

function attempt(define: () => unknown): void {
  try {
    define();
  } catch (error) {
    console.log(String(error));
  }
}

attempt(() => {
  @FunctionalInterface
  abstract class Lamp extends Functional("light") {
    light(): void {}
  }
  return Lamp;
});
// => FunctionalInterfaceError: Lamp has no abstract method but a functional interface has exactly one.
// => "light" has a body: make it abstract, or name another method.

attempt(() => {
  @FunctionalInterface
  abstract class Door extends Functional("open", { defaults: ["shut"] }) {
    abstract open(): void;
    abstract shut(): void;
  }
  return Door;
});
// => FunctionalInterfaceError: Door has 2 abstract methods (open, shut) but a functional interface has exactly one.
// => Give "shut" a body, or remove it.

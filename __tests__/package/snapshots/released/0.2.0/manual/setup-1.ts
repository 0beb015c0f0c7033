import { Functional, FunctionalInterface } from "java-function";

abstract class Greeter extends Functional("greet") {
  abstract greet(name: string): string;
}
FunctionalInterface(Greeter);

console.log(Greeter.from((name) => `Hello, ${name}`).greet("you")); // => Hello, you

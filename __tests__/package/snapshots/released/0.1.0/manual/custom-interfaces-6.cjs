const {
  Functional,
  FunctionalInterface,
  functionalMethodOf,
  isFunctionalInterface,
} = require("java-function");

class Greeter extends Functional("greet") {}
FunctionalInterface(Greeter);

console.log(Greeter.from((name) => `Hello, ${name}`).greet("you")); // => Hello, you
console.log(isFunctionalInterface(Greeter), functionalMethodOf(Greeter)); // => true greet

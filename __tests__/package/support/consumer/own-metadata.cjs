// Loads the modules that are named on the command line in that order. One is the user's own polyfill.
for (const name of process.argv.slice(2)) require(name);
const { Functional, FunctionalInterface, functionalMethodOf, Predicate } = require("java-function");

class Greeter extends Functional("greet") {}
Reflect.defineMetadata("own", "kept", Greeter);
FunctionalInterface(Greeter);

console.log(Greeter.from(() => "hello").greet(), functionalMethodOf(Predicate)); // => hello test
console.log(Reflect.getMetadata("own", Greeter)); // => kept

import { Functional } from "java-function";

abstract class Reader extends Functional("read", { arity: 1 }) {
  abstract read(text: string): number;
}

console.log(["1", "2"].map(Reader.from(parseInt).toFunction())); // => [ 1, 2 ]

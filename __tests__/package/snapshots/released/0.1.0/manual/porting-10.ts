import { Function as JavaFunction } from "java-function";

const half = JavaFunction.from((n: number) => n / 2);
console.log(half instanceof Function, half.toFunction() instanceof Function); // => false true

import { Function as JavaFunction } from "java-function";

const half = JavaFunction.from((n: number) => n / 2);
console.log(half instanceof Function, parseInt instanceof Function); // => false true

import { IntSupplier } from "java-function";

const countingFrom = (last: number) => IntSupplier.from({ getAsInt: () => ++last });
console.log([10, 20].map((start) => countingFrom(start).getAsInt())); // => [ 11, 21 ]

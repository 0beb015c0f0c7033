import { IntStream, LongStream } from "java-function";

console.log(IntStream.of(2147483647, 1).sum()); // => -2147483648
console.log(
  IntStream.of(7)
    .map((n) => (n / 2) | 0)
    .sum(),
); // => 3
console.log(
  IntStream.of(65536)
    .map((n) => Math.imul(n, n))
    .sum(),
); // => 0
console.log(LongStream.rangeClosed(1n, 20n).reduce(1n, (a, b) => a * b)); // => 2432902008176640000n

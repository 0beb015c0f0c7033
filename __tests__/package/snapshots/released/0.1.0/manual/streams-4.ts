import { DoubleStream, IntStream } from "java-function";

console.log(
  DoubleStream.generate(() => 0.1)
    .limit(10)
    .sum(),
); // => 1
console.log(IntStream.rangeClosed(1, 4).summaryStatistics());
// => IntSummaryStatistics{count=4, sum=10, min=1, average=2.500000, max=4}

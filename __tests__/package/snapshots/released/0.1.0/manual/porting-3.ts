import { Integer, Stream } from "java-function";

const names = new Set(["1", "22"]);
const known = Stream.of("1", "22", "333").filter((s) => names.has(s));
console.log(
  known
    .map(Integer.parseInt)
    .map((time) => new Date(time).getTime())
    .toList(),
); // => [ 1, 22 ]

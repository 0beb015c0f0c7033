import { Stream } from "java-function";

{
  using rows = Stream.of(1, 2).onClose(() => console.log("closed"));
  console.log(rows.count()); // => 2
} // => closed

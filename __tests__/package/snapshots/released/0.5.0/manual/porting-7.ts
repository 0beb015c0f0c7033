import { HashSet, Record, recordOf } from "java-function";

class Point extends Record {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }
}
console.log(new HashSet([new Point(1, 2)]).has(new Point(1, 2))); // => true
console.log(String(new Point(1, 2))); // => Point[x=1, y=2]
console.log(String(recordOf({ shop: "north" }))); // => Record[shop=north]

import { HashSet, IllegalArgumentException, Record, recordOf } from "java-function";

class Span extends Record {
  constructor(
    readonly from: number,
    readonly to: number,
  ) {
    super();
    if (from > to) throw new IllegalArgumentException("backwards");
  }
  withTo(to: number): Span {
    return new Span(this.from, to); // { ...this, to } would be no Span
  }
}
console.log(new HashSet([new Span(1, 2)]).has(new Span(1, 9).withTo(2))); // => true
console.log(String(new Span(1, 2))); // => Span[from=1, to=2]

// A local record needs no class. It is shallow, so in nested JSON each level must be made one.
const keyOf = (json: { id: number; at: { x: number } }) => recordOf({ ...json, at: recordOf(json.at) });
console.log(keyOf({ id: 1, at: { x: 0 } }).equals(keyOf({ id: 1, at: { x: 0 } }))); // => true

// Records as users write them. The checks run it with each kind of class field.
import { HashMap, Record, recordOf } from "java-function";

export class Pair<A, B> extends Record {
  #reads = 0;
  /** It exists only under standard fields, until it is set. */
  note?: string;

  constructor(
    readonly first: A,
    readonly second: B,
  ) {
    super();
  }

  static of<A, B>(first: A, second: B): Pair<A, B> {
    return new Pair(first, second);
  }

  read(): number {
    return ++this.#reads;
  }
}

export const scores: Record<string, number> = { a: 1 };
export const local = recordOf({ shop: "north", year: 2025 });
export const names = new HashMap([[Pair.of("a", [1]), "found"]]);

const key = new Pair("a", [scores.a]);
console.log(key.read(), names.get(key), key.equals(Pair.of("a", [2]))); // => 1 found false
key.note = "set";
console.log(names.has(key), String(local)); // => false Record[shop=north, year=2025]

import { Predicate } from "java-function";

abstract class OneOf extends Predicate<string> {
  static override of(...names: string[]): OneOf {
    return OneOf.from((name) => names.includes(name));
  }
}

console.log(OneOf.of("a", "b").negate().test("c")); // => true

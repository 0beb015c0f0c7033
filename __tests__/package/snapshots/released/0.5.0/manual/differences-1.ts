import { Function, Functional, Optional, Predicate } from "java-function";

class Length {
  apply(text: string): number {
    return text.length;
  }
}
// A class that only has an `apply` or a `call` is inferred by map, flatMap and andThen. Elsewhere, give the types.
Optional.of("a").map(new Length());
Function.from<string, number>(new Length());

// Type arguments on a built-in's `from` give the built-in's type, even on a subclass. Put them on the class.
abstract class Rule<T> extends Predicate<T> {
  label = "";
}
(Rule<string>).from((s) => s > "").label.trim();

// With no declared `from`, what goes straight to Object.freeze, an `any` or a later overload has `any` for them.
abstract class Pool<T> extends Functional("next") {
  abstract next(seed: T): T;
  twice(seed: T): T {
    return this.next(this.next(seed));
  }
}
Object.freeze((Pool<number>).from((n) => n + 1));

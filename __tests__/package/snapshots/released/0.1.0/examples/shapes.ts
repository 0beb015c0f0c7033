// The basic shapes, as arrows, as subclasses, and in place of Java's method references.
import {
  BiConsumer,
  BiFunction,
  BinaryOperator,
  BiPredicate,
  Callable,
  Consumer,
  Function,
  Integer,
  Predicate,
  Runnable,
  Supplier,
  UnaryOperator,
} from "java-function";

// As arrows.
const isBlank = Predicate.from((text: string) => text.trim() === "");
const length = Function.from((text: string) => text.length);
const greet = Consumer.from((name: string) => console.log(`Hello, ${name}`));
const answer = Supplier.from(() => 42);
const shout = UnaryOperator.from((text: string) => `${text}!`);
const product = BinaryOperator.from((a: number, b: number) => a * b);

console.log(isBlank.test("  "), length.apply("four"), answer.get()); // => true 4 42
console.log(shout.apply("go"), product.apply(6, 7)); // => go! 42
greet.accept("world"); // => Hello, world

const startsWith = BiPredicate.from((text: string, prefix: string) => text.startsWith(prefix));
const repeat = BiFunction.from((text: string, times: number) => text.repeat(times));
const report = BiConsumer.from((item: string, count: number) => console.log(`${count} x ${item}`));

console.log(startsWith.test("lambda", "lamb"), repeat.apply("ab", 3)); // => true ababab
report.accept("pear", 2); // => 2 x pear

Runnable.from(() => console.log("ran")).run(); // => ran
console.log(Callable.from(() => "called").call()); // => called

// As subclasses, which can hold state and inherit the default methods.
class LongerThan extends Predicate<string> {
  constructor(private readonly limit: number) {
    super();
  }

  test(text: string): boolean {
    return text.length > this.limit;
  }
}

class Tickets extends Supplier<number> {
  private issued = 0;

  get(): number {
    return ++this.issued;
  }
}

const tickets = new Tickets();
console.log(new LongerThan(3).negate().test("abc"), tickets.get(), tickets.get()); // => true 1 2

// In place of method references.
class Tag {
  constructor(readonly name: string) {}
}
const known = new Set(["a", "b"]);

const parse = Function.from(Integer.parseInt); // static: Integer::parseInt
const isKnown = Predicate.from((name: string) => known.has(name)); // bound: known::contains
const upper = Function.from((text: string) => text.toUpperCase()); // unbound: String::toUpperCase
const tag = Function.from((name: string) => new Tag(name)); // constructor: Tag::new

console.log(parse.apply("12"), isKnown.test("b"), upper.apply("c"), tag.apply("d").name); // => 12 true C d

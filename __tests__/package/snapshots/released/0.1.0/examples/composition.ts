// The default methods, and the order in which they run their parts.
import { Consumer, Function, Predicate } from "java-function";

const order: number[] = [];

function add(amount: number): Function<number, number> {
  return Function.from((n) => {
    order.push(amount);
    return n + amount;
  });
}

console.log(add(2).compose(add(10)).andThen(add(100)).apply(123), order); // => 235 [ 10, 2, 100 ]

const measure = Function.from((text: string) => text.trim())
  .andThen((text) => text.toUpperCase())
  .andThen((text) => text.length);
console.log(measure.apply("  hello  ")); // => 5

// A type guard protects the tests after it, at run time and in their types.
const isPresent = Predicate.from((text: string | null): text is string => text !== null);
const isWord = isPresent.and((text) => text.length > 0 && !text.includes(" "));
console.log(isWord.test(null), isWord.test("two words"), isWord.test("one")); // => false false true

Consumer.from((file: string) => console.log(`open ${file}`))
  .andThen((file) => console.log(`read ${file}`))
  .andThen((file) => console.log(`close ${file}`))
  .accept("notes.txt");
// => open notes.txt
// => read notes.txt
// => close notes.txt

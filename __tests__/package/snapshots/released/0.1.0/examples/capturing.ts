// `of` captures one plain function as whichever interface is wanted, so that it can be composed at once.
import { Function, Objects, Predicate, UnaryOperator } from "java-function";

const not = (value: boolean): boolean => !value;

console.log(Function.of(not).apply(true)); // => false
console.log(Predicate.of(not).negate().test(true)); // => true
console.log(UnaryOperator.of(not).compose(not).apply(true)); // => true

const label = Function.of(not)
  .andThen(Objects.toString)
  .andThen((text) => text.toUpperCase());
console.log(label.apply(false)); // => TRUE

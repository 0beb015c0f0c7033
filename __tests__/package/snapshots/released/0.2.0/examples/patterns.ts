// Patterns that Java programs build from functional interfaces.
import {
  Consumer,
  type ConsumerLike,
  Function,
  Functional,
  FunctionalInterface,
  Integer,
  RuntimeException,
  UnaryOperator,
} from "java-function";

// Chained event handlers.
class Button {
  private handler = Consumer.from<string>(() => {});

  onClick(handler: ConsumerLike<string>): void {
    this.handler = this.handler.andThen(handler);
  }

  click(): void {
    this.handler.accept("click");
  }
}

const button = new Button();
button.onClick((event) => console.log(`logged a ${event}`));
button.onClick((event) => console.log(`saved on ${event}`));
button.click();
// => logged a click
// => saved on click

// Discount strategies on a cart.
const percentOff = (percent: number) =>
  UnaryOperator.from((total: number) => (total * (100 - percent)) / 100);
const voucher = (amount: number) => UnaryOperator.from((total: number) => Math.max(0, total - amount));

function checkout(prices: number[], discount: Function<number, number>): number {
  return discount.apply(prices.reduce(Integer.sum));
}

const cart = [60, 40];
console.log(checkout(cart, UnaryOperator.identity()), checkout(cart, percentOff(20).andThen(voucher(5)))); // => 100 75

// A throwing function, made unchecked.
@FunctionalInterface
abstract class ThrowingFunction<T, R> extends Functional("apply") {
  abstract apply(value: T): R;

  static unchecked<T, R>(throwing: ThrowingFunction<T, R>): Function<T, R> {
    return Function.from((value) => {
      try {
        return throwing.apply(value);
      } catch (cause) {
        throw new RuntimeException(`Failed on ${value}`, cause);
      }
    });
  }
}

const parse = ThrowingFunction.unchecked(ThrowingFunction.from(Integer.parseInt));
console.log(parse.apply("42")); // => 42
try {
  parse.apply("4x");
} catch (error) {
  if (!(error instanceof RuntimeException)) throw error;
  console.log(`${error.message}: ${error.cause}`); // => Failed on 4x: NumberFormatException: For input string: "4x"
}

// An async callback with a default onError.
@FunctionalInterface
abstract class Callback<T> extends Functional("onSuccess", { defaults: ["onError"] }) {
  abstract onSuccess(result: T): void;

  onError(error: unknown): void {
    console.log(`gave up: ${error}`);
  }
}

function whenDone<T>(task: Promise<T>, callback: Callback<T>): void {
  task.then(callback.toFunction(), (error) => callback.onError(error));
}

const show: Callback<string> = Callback.from((page) => console.log(`loaded ${page}`));
whenDone(Promise.resolve("index.html"), show); // => loaded index.html
whenDone(Promise.reject(new Error("timeout")), show); // => gave up: Error: timeout

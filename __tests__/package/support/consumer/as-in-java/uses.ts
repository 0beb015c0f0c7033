import { Function } from "java-function";
import { Handler, StringConverter, StringToIntegerConverter, TextHandler } from "./children.js";
import * as commons from "./commons.js";
import * as dubbo from "./dubbo.js";
import * as resilience from "./resilience.js";

const length = (text: string) => text.length;
const log: unknown[] = [];
const note = (...values: unknown[]) => void log.push(values.join("+"));

const checkedLength = resilience.CheckedFunction.from(length);
const failableLength = commons.FailableFunction.from(length);
const increment = commons.FailableIntUnaryOperator.from((n) => n + 1);
const numbers: number[] = [
  checkedLength.unchecked().apply("a"),
  resilience.CheckedBiFunction.from((a: string, b: number) => a.length + b).apply("a", 1),
  resilience.CheckedSupplier.from(() => "abc")
    .andThen(checkedLength)
    .unchecked()
    .get(),
  resilience.IntervalFunction.of(2)
    .andThen((n) => n * 2)
    .apply(1),
  resilience.IntervalBiFunction.ofIntervalFunction<string>(resilience.IntervalFunction.of(5)).apply(1, "a"),
  failableLength.compose(commons.FailableFunction.identity<string, Error>()).apply("abcdef"),
  commons.FailableBiFunction.from((a: string, n: number) => a.repeat(n))
    .andThen(failableLength)
    .apply("a", 7),
  commons.FailableCallable.from(() => 8).call(),
  increment.andThen(increment).applyAsInt(7),
  commons.TriFunction.from((a: string, b: string, n: number) => (a + b).repeat(n))
    .andThen(Function.from(length))
    .apply("a", "b", 5),
  commons.Builder.from(() => 11).build(),
  commons.Computable.from(Number).compute("12"),
  dubbo.ThrowableFunction.execute(
    12,
    dubbo.ThrowableFunction.from((n: number) => n + 1),
  ),
  dubbo.Converter.from((text: string) => Number(text)).convert("14"),
  StringConverter.from((text) => text.length + 14).convert("a"),
  StringToIntegerConverter.of((text) => parseInt(text, 16)).convert("10"),
  Handler.from(Handler.from((n: number) => n + 1)).apply(16),
  TextHandler.from((text) => text.length + 17).apply("a"),
];
console.log(numbers.join()); // => 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18

const isEmpty = commons.FailablePredicate.from((text: string) => text === "");
const answers: boolean[] = [
  isEmpty.negate().and(commons.FailablePredicate.TRUE).test("a"),
  commons.ToBooleanBiFunction.from((a: string, n: number) => a.length === n).applyAsBoolean("a", 1),
  commons.FailableToLongFunction.from((n: number) => BigInt(n)).applyAsLong(1) === 1n,
  StringToIntegerConverter.from(Number).accept("1"),
  dubbo.EventListener.from(note).compareTo(TextHandler.from(length)) === 9,
  TextHandler.from(length) instanceof TextHandler,
];
console.log(answers.join()); // => true,true,true,true,true,true

const consumer = resilience.CheckedConsumer.from((text: string) => note(text));
consumer.andThen(consumer).accept("a");
resilience.CheckedRunnable.from(() => note("b")).unchecked()();
resilience.EventConsumer.from((text: string) => note(text)).consumeEvent("c");
commons.FailableRunnable.from(() => note("d")).run();
const triple = commons.TriConsumer.from((a: string, b: number, c: boolean) => note(a, b, c));
triple.andThen(triple).accept("e", 1, true);
commons.BooleanConsumer.NOP.andThen(commons.BooleanConsumer.from(note)).accept(false);
dubbo.EventListener.from((event) => note(event.source)).onEvent({ source: "f" });
dubbo.ThrowableConsumer.from((text: string) => note(text)).execute("g");
dubbo.ThrowableAction.execute(dubbo.ThrowableAction.from(() => note("h")));
console.log(log.join()); // => a,a,b,c,d,e+1+true,e+1+true,false,f,g,h

// @ts-expect-error -- a child takes fewer lambdas than its parent
StringToIntegerConverter.from((text) => text);
// @ts-expect-error -- the same, for a method that every function has
TextHandler.from((n: number) => n);
// @ts-expect-error -- the bound holds
dubbo.EventListener.from<string>(note);

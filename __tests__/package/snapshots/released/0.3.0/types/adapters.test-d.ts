import { expectTypeOf } from "expect-type";
import {
  BiFunction,
  BinaryOperator,
  Callable,
  type CallableLike,
  Comparator,
  Consumer,
  Function,
  Functional,
  FunctionalInterface,
  type FunctionLike,
  IntPredicate,
  LongUnaryOperator,
  Objects,
  Predicate,
  Supplier,
  UnaryOperator,
} from "java-function";

interface Person {
  name: string;
  nickname: string | null;
  age: number;
}

// Built-ins infer from the lambda.
expectTypeOf(Predicate.from((s: string) => s.length > 0)).toEqualTypeOf<Predicate<string>>();
expectTypeOf(Function.from((s: string) => s.length)).toEqualTypeOf<Function<string, number>>();
expectTypeOf(Function.of((s: string) => s.length)).toEqualTypeOf<Function<string, number>>();
expectTypeOf(Function.from(parseInt)).toEqualTypeOf<Function<string, number>>();
expectTypeOf(BiFunction.from((s: string, n: number) => s.repeat(n))).toEqualTypeOf<
  BiFunction<string, number, string>
>();
expectTypeOf(UnaryOperator.from((s: string) => s.trim())).toEqualTypeOf<UnaryOperator<string>>();
expectTypeOf(BinaryOperator.from((a: number, b: number) => a + b)).toEqualTypeOf<BinaryOperator<number>>();
expectTypeOf(Supplier.from(() => new Date())).toEqualTypeOf<Supplier<Date>>();
expectTypeOf(Callable.from(() => new Date())).toEqualTypeOf<Callable<Date>>();
expectTypeOf(IntPredicate.from((n) => n > 0)).toEqualTypeOf<IntPredicate>();
expectTypeOf(LongUnaryOperator.from((n) => n + 1n).applyAsLong(1n)).toEqualTypeOf<bigint>();

// They infer from an instance or an object too, and take explicit type arguments.
expectTypeOf(Function.from({ apply: (s: string) => s.length })).toEqualTypeOf<Function<string, number>>();
expectTypeOf(Function.from(UnaryOperator.identity<string>())).toEqualTypeOf<Function<string, string>>();
expectTypeOf(Predicate.from<string>((s) => s.length > 0)).toEqualTypeOf<Predicate<string>>();
expectTypeOf(Function.from<string, number>((s) => s.length)).toEqualTypeOf<Function<string, number>>();

// They infer from the target type.
export const filled: Predicate<string> = Predicate.from((s) => (expectTypeOf(s).toBeString(), s.length > 0));
export const length: Function<string, number> = Function.from(
  (s) => (expectTypeOf(s).toBeString(), s.length),
);
export const short: Predicate<string> = Predicate.not((s) => s.length > 3);

// With neither, a parameter is unknown, never any.
Consumer.from((value) => expectTypeOf(value).toBeUnknown());

// Detached.
const { from: predicate } = Predicate;
const { of: intPredicate } = IntPredicate;
expectTypeOf(predicate((s: string) => s.length > 0)).toEqualTypeOf<Predicate<string>>();
expectTypeOf(intPredicate((n) => n > 0)).toEqualTypeOf<IntPredicate>();

// Composition.
const wrap = <T>(value: T): T[] => [value];
expectTypeOf(length.andThen((n) => n > 1)).toEqualTypeOf<Function<string, boolean>>();
expectTypeOf(length.andThen(wrap)).toEqualTypeOf<Function<string, number[]>>();
expectTypeOf(length.andThen(Function.identity())).toEqualTypeOf<Function<string, number>>();
expectTypeOf(length.compose((p: Person) => p.name)).toEqualTypeOf<Function<Person, number>>();
expectTypeOf(length.toFunction()).toEqualTypeOf<(value: string) => number>();

// Subclasses of built-ins keep their own type.
abstract class NameRule extends Predicate<string> {
  describe(): string {
    return "a rule";
  }
}
abstract class Rule<T> extends Predicate<T> {
  failures(values: T[]): T[] {
    return values.filter(this.negate().toFunction());
  }
}
abstract class BareRule extends Predicate<string> {}
expectTypeOf(NameRule.from((s) => (expectTypeOf(s).toBeString(), true))).toEqualTypeOf<NameRule>();
expectTypeOf(BareRule.of((s) => (expectTypeOf(s).toBeString(), true))).toEqualTypeOf<BareRule>();
export const adult: Rule<Person> = Rule.from((p) => p.age >= 18);
expectTypeOf(Rule.from(() => true)).toEqualTypeOf<Rule<unknown>>();
// @ts-expect-error a NameRule tests strings
NameRule.from((n: number) => n > 0);

// A generic custom interface takes its type arguments from the target type.
@FunctionalInterface
abstract class Converter<T, N> extends Functional("convert") {
  abstract convert(value: T): N;
}
export const toLength: Converter<string, number> = Converter.from(
  (s) => (expectTypeOf(s).toBeString(), s.length),
);
export const fromObject: Converter<string, number> = Converter.of({ convert: (s) => s.length });
expectTypeOf(Converter.from((value) => value)).toEqualTypeOf<Converter<unknown, unknown>>();
expectTypeOf(toLength.toFunction()).toEqualTypeOf<(value: string) => number>();
// @ts-expect-error the result must be a number
export const wrongResult: Converter<string, number> = Converter.from((s) => s);
// @ts-expect-error the lambda must take every string or number
export const tooNarrow: Converter<string | number, number> = Converter.from((s: string) => s.length);

// One line makes it infer from the lambda.
@FunctionalInterface
abstract class Parser<T> extends Functional("parse") {
  declare static from: (<T>(lambda: (text: string) => T) => Parser<T>) & Functional<"parse">["from"];
  abstract parse(text: string): T;
}
abstract class Check<T> extends Rule<T> {
  declare static from: (<T>(lambda: (value: T) => boolean) => Check<T>) & typeof Predicate.from;
}
expectTypeOf(Parser.from((text) => text.length)).toEqualTypeOf<Parser<number>>();
expectTypeOf(Check.from((n: number) => n > 0)).toEqualTypeOf<Check<number>>();

// Variance.
expectTypeOf<Predicate<unknown>>().toExtend<Predicate<string>>();
expectTypeOf<Predicate<string>>().not.toExtend<Predicate<unknown>>();
expectTypeOf<NameRule>().not.toExtend<Predicate<unknown>>();
expectTypeOf<Supplier<string>>().toExtend<Supplier<unknown>>();
expectTypeOf<Supplier<unknown>>().not.toExtend<Supplier<string>>();
expectTypeOf<Function<unknown, string>>().toExtend<Function<string, unknown>>();
expectTypeOf<UnaryOperator<string>>().toExtend<Function<string, unknown>>();
expectTypeOf<UnaryOperator<string>>().not.toExtend<UnaryOperator<unknown>>();
expectTypeOf<Comparator<string>>().not.toExtend<Comparator<unknown>>();
expectTypeOf<Converter<string, number>>().not.toExtend<Converter<unknown, number>>();
// @ts-expect-error `filled` cannot test every value
Predicate.from((value: unknown) => Boolean(value)).and(filled);

// Type guards.
const isString = Predicate.from((value: unknown): value is string => typeof value === "string");
const isNumber = (value: unknown): value is number => typeof value === "number";
declare const mixed: unknown[];
declare const one: unknown;
if (isString.test(one)) expectTypeOf(one).toBeString();
expectTypeOf(mixed.filter(isString.toFunction())).toEqualTypeOf<string[]>();
expectTypeOf(mixed.filter(Predicate.from(isString).toFunction())).toEqualTypeOf<string[]>();
expectTypeOf(mixed.filter(isString.or(isNumber).toFunction())).toEqualTypeOf<(string | number)[]>();
expectTypeOf(isString.and((s) => s.length > 0)).toEqualTypeOf<Predicate<unknown>>();
expectTypeOf(["a", null].filter(Objects.nonNull)).toEqualTypeOf<string[]>();

export const present: Predicate<string | null> = Predicate.from(Objects.nonNull);
export const narrower: Predicate<string | number> = isString;

// Wrongly typed arrows, above all where the method's name is one that every function has.
// @ts-expect-error the result is no number
export const wrongFunction: FunctionLike<string, number> = (s: string) => s;
// @ts-expect-error the parameter is no string
export const wrongParameter: FunctionLike<string, unknown> = (n: number) => n;
// @ts-expect-error the result is no number
export const wrongCallable: CallableLike<number> = () => "text";
// @ts-expect-error a Callable has no parameter
Callable.from((s: string) => s);
// @ts-expect-error a Function has one parameter
Function.from((a: string, b: string) => a + b);
// @ts-expect-error `length` gives a number
length.andThen((s: string) => s);
// @ts-expect-error `length` takes a string
length.compose((n: number) => n);
// @ts-expect-error a predicate gives a boolean
Predicate.from((s: string) => s.length);
// @ts-expect-error a promise is no boolean
Predicate.from(async (s: string) => s === "");
// @ts-expect-error a long is a bigint
LongUnaryOperator.from(() => 1);
// @ts-expect-error null is no lambda
filled.and(null);

// Comparators.
const byAge = Comparator.comparing((p: Person) => p.age);
expectTypeOf(byAge).toEqualTypeOf<Comparator<Person>>();
expectTypeOf(
  byAge
    .thenComparing((p) => p.name)
    .thenComparing((a, b) => a.age - b.age)
    .thenComparing((p) => p.nickname, Comparator.nullsLast(Comparator.naturalOrder()))
    .reversed(),
).toEqualTypeOf<Comparator<Person>>();
export const byName: Comparator<Person> = Comparator.comparing((p) => p.name, Comparator.reverseOrder());
export const oldest: BinaryOperator<Person> = BinaryOperator.maxBy(Comparator.comparingInt((p) => p.age));
// @ts-expect-error a Person has no natural order
Comparator.naturalOrder<Person>();
// @ts-expect-error a key that can be null needs nullsFirst or nullsLast
byAge.thenComparing((p) => p.nickname);

/* eslint-disable @typescript-eslint/no-explicit-any -- a target of the type `any` must not leak into a lambda */
import { expectTypeOf } from "expect-type";
import {
  Consumer,
  Function,
  Functional,
  FunctionalInterface,
  Integer,
  IntPredicate,
  Objects,
  Predicate,
  Stream,
  Supplier,
  type LambdaOf,
  type LikeOf,
} from "java-function";

// With no target, a generic interface infers from the arrow.
@FunctionalInterface
export abstract class Converter<T, N> extends Functional("convert") {
  abstract convert(value: T): N;
}
export const toLength = Converter.from((s: string) => s.length);
expectTypeOf(toLength.convert).toEqualTypeOf<(value: string) => number>();
expectTypeOf(toLength.toFunction()).toEqualTypeOf<(value: string) => number>();
expectTypeOf(Converter.of({ convert: (s: string) => s.length }).convert("ab")).toEqualTypeOf<number>();
expectTypeOf(Converter.from(() => 1).convert).toEqualTypeOf<(value: unknown) => number>();
export const fits: Converter<string, number> = toLength;
expectTypeOf(Converter.from(fits)).toEqualTypeOf<Converter<string, number>>();
expectTypeOf((Converter<string, unknown>).from((s) => s.length)).toEqualTypeOf<Converter<string, unknown>>();
// @ts-expect-error it gives a number
export const wrongResult: Converter<string, string> = toLength;
// @ts-expect-error it takes a string
toLength.convert(1);
// @ts-expect-error a Converter has one parameter
Converter.from((a: string, b: string) => a + b);
// @ts-expect-error a string is no lambda
Converter.from("text");

abstract class Lazy<T> extends Functional("get") {
  abstract get(): T;
}
abstract class Mappable<T> extends Functional("get") {
  abstract get(): T;
  pair(): T[] {
    return [this.get(), this.get()];
  }
}
expectTypeOf(Lazy.from(() => 42).get()).toEqualTypeOf<number>();
expectTypeOf(Mappable.from(() => 42).get()).toEqualTypeOf<number>();

abstract class Step<T extends string | number> extends Functional("next") {
  abstract next(value: T): T;
}
expectTypeOf(Step.from((n: number) => n + 1).next(1)).toEqualTypeOf<number>();
// @ts-expect-error no T is a string going in and a number coming out
Step.from((s: string) => s.length);
// @ts-expect-error a Date is outside the constraint
Step.from((date: Date) => date);

// It infers as the argument of a generic function too, and with the method names that every function has.
abstract class ThrowingFunction<T, R> extends Functional("apply") {
  abstract apply(value: T): R;
}
declare function unchecked<T, R>(throwing: ThrowingFunction<T, R>): Function<T, R>;
declare function force<T>(lazy: Lazy<T>): T;
expectTypeOf(unchecked(ThrowingFunction.from(Integer.parseInt))).toEqualTypeOf<Function<string, number>>();
expectTypeOf(force(Lazy.from(() => 42))).toEqualTypeOf<number>();
export const parse: Function<string, number> = unchecked(ThrowingFunction.from((s) => s.length));
// @ts-expect-error the result must be a number
export const wrongApply: ThrowingFunction<string, number> = ThrowingFunction.from((s) => s);

// LikeOf and LambdaOf, and defaults that a child inherits.
@FunctionalInterface
export abstract class Validator<T> extends Functional("validate", { defaults: ["and"] }) {
  declare static from: <T>(lambda: LikeOf<Validator<T>>) => Validator<T>;
  abstract validate(value: T): boolean;
  and(other: LikeOf<Validator<T>>): Validator<T> {
    const next = Validator.from(other);
    return Validator.from((value) => this.validate(value) && next.validate(value));
  }
}
export const notEmpty = Validator.from((s: string) => s !== "");
expectTypeOf(notEmpty.and((s) => s.length >= 3).and(notEmpty)).toEqualTypeOf<Validator<string>>();
expectTypeOf<LambdaOf<Validator<string>>>().toEqualTypeOf<(value: string) => boolean>();
expectTypeOf<LambdaOf<Function<string, number>>>().toEqualTypeOf<(value: string) => number>();
// @ts-expect-error it validates strings
notEmpty.and((n: number) => n > 0);
// @ts-expect-error every function has an `apply`, but this one's result is no number
export const wrongLike: LikeOf<ThrowingFunction<string, number>> = (s: string) => s;

@FunctionalInterface
export abstract class Empty extends Validator<string> {}

@FunctionalInterface({ defaults: ["or"] })
export abstract class Adding extends Empty {
  or(): void {}
}

// @ts-expect-error the base lists a default that the class lacks
@FunctionalInterface
export abstract class Lacking extends Functional("run", { defaults: ["twice"] }) {
  abstract run(): void;
}

// Where another member depends on the type parameters, there are three ways to give them.
abstract class Check<T> extends Functional("check", { defaults: ["and"] }) {
  abstract check(value: T): boolean;
  and(other: LikeOf<Check<T>>): Check<T> {
    const next: Check<T> = Check.from(other);
    return Check.from((value) => this.check(value) && next.check(value));
  }
}
abstract class Secretive<T> extends Functional("check") {
  private readonly secret = 1;
  abstract check(value: T): boolean;
}
// @ts-expect-error `and` would have no type
Check.from((s: string) => s !== "");
// @ts-expect-error a shape has no private member
Secretive.from((s: string) => s !== "");
export const typed: Check<string> | undefined = Check.from((s) => s !== "");
expectTypeOf((Check<string>).from((s) => s.length > 0)).toEqualTypeOf<Check<string>>();
// @ts-expect-error it checks strings
(Check<string>).from((n: number) => n > 0);

// A static `from` or `of` of the user's own, below any base.
@FunctionalInterface
export abstract class Greeter extends Functional("greet") {
  abstract greet(): string;
  static override of(...names: string[]): Greeter {
    return Greeter.from(() => names.join());
  }
}
export abstract class Range extends Functional("has") {
  abstract has(value: number): boolean;
  static override from(low: number, high: number): Range {
    return Range.of((value) => low <= value && value < high);
  }
}
export abstract class OneOf extends Predicate<string> {
  static override of(first: string, second: string, third: string): OneOf {
    return OneOf.from((s) => [first, second, third].includes(s));
  }
}
export abstract class Above extends IntPredicate {
  static override from(limit: number, inclusive: boolean): string {
    return `${limit}${inclusive}`;
  }
}
expectTypeOf(Greeter.of("a", "b")).toEqualTypeOf<Greeter>();
expectTypeOf(Range.from(1, 2)).toEqualTypeOf<Range>();

// A child of an interface that declares its `from` declares the inherited one again.
abstract class Parser<T> extends Functional("parse") {
  declare static from: <T>(lambda: LikeOf<Parser<T>>) => Parser<T>;
  abstract parse(text: string): T;
}
abstract class IntParser extends Parser<number> {
  declare static from: Functional<"parse">["from"];
}
expectTypeOf(IntParser.from((text) => text.length)).toEqualTypeOf<IntParser>();
// @ts-expect-error the result must be a number
IntParser.from((text) => text);

// A child with a new functional method.
@FunctionalInterface({ method: "acceptOrThrow" })
abstract class ThrowingConsumer<T> extends Consumer<T> {
  declare static from: <T>(lambda: (value: T) => void) => ThrowingConsumer<T>;
  abstract acceptOrThrow(value: T): void;
  accept(value: T): void {
    this.acceptOrThrow(value);
  }
}
expectTypeOf(ThrowingConsumer.from((s: string) => s)).toEqualTypeOf<ThrowingConsumer<string>>();

// No target makes a parameter `any`.
abstract class Op extends Functional("run") {
  abstract run(text: string): string;
}
abstract class Rule<T> extends Predicate<T> {}
abstract class Mapping<T, R> extends Function<T, R> {}
declare function log(...values: any[]): void;
log(IntPredicate.from((n) => (expectTypeOf(n).toBeNumber(), n > 1)));
log(Op.from((text) => (expectTypeOf(text).toBeString(), text)));
log(Converter.from((value) => expectTypeOf(value).toBeUnknown()));
expectTypeOf(Converter.from(JSON.parse("null"))).toEqualTypeOf<Converter<unknown, unknown>>();
export const wide: object = Converter.from((value) => expectTypeOf(value).toBeUnknown());
export const parent: Predicate<string> = Rule.from((s) => (expectTypeOf(s).toBeString(), true));
Stream.of("a").filter(Rule.from((s) => (expectTypeOf(s).toBeString(), true)));
expectTypeOf(Stream.of("a").map(Mapping.from((s) => s.length))).toEqualTypeOf<Stream<number>>();
// @ts-expect-error a string is no lambda
export const loose: any = Op.from("text");
// @ts-expect-error a Converter is no Validator
export const unrelated: Validator<string> = Converter.from((s: string) => s !== "");
// @ts-expect-error a Lazy has the method of a Supplier, but is none
export const lookalike: Predicate<string> = class<T> extends Functional("test") {
  test(_: T) {
    return true;
  }
}.from(() => true);

// `this`, and a type parameter, as a mapper.
export abstract class Twice extends Function<number, number> {
  twice(): Function<number, number> {
    return this.andThen(this);
  }
}
export function mapped<F extends Function<string, number>, G extends (n: number) => Date>(
  f: F,
  g: G,
): Stream<Date> {
  return Stream.of("a").map(f).map(g);
}
expectTypeOf([() => 1].map(Supplier.from)).toEqualTypeOf<Supplier<unknown>[]>();

// A null test guards a whole chain of `and`.
const notNull = Predicate.from((s: string | null): s is string => s !== null);
const filled = Predicate.from((s: string) => s !== "");
const notBlank = Predicate.from((s: string) => s.trim() !== "");
export const guarded = notNull
  .and(filled)
  .and(notBlank)
  .and((s) => s.length > 1);
export const nonNull = Predicate.from(Objects.nonNull).and(filled).and(notBlank);
expectTypeOf(guarded.test).parameter(0).toEqualTypeOf<string | null>();
expectTypeOf(nonNull.test).parameter(0).toEqualTypeOf<string | null | undefined>();
export const plain: Predicate<string | null> = guarded;
export let reassigned = notNull.and(filled);
reassigned = reassigned.or((s) => s === null);
// @ts-expect-error what follows `or` does see null
guarded.or(filled);
// @ts-expect-error so does what follows `negate`
guarded.negate().and(filled);
// @ts-expect-error the chain tests strings
nonNull.test(1);

// Guards in generic code, and with a target type.
export function both<T, S extends T>(guard: Predicate.Guard<T, S>, other: Predicate<S>): Predicate<T> {
  return guard.and(other).and(() => true);
}
export function keeping<T, S extends T>(guard: (value: T) => value is S): Predicate.Guard<T, S> {
  return Predicate.from(guard);
}
export const targeted: Predicate.Guard<string | null, string> = Predicate.from(
  (s): s is string => s !== null,
);
export function adapting<T, L extends LikeOf<Predicate<T>>>(like: L): Predicate<T> {
  return Predicate.from<T>(like);
}
export function adaptingInferred<L extends (s: string) => boolean>(like: L): Predicate<string> {
  return Predicate.from(like);
}
declare const either: ((s: string) => number) | Function<string, number>;
expectTypeOf(Stream.of("a").map(either)).toEqualTypeOf<Stream<number>>();
expectTypeOf(Stream.of("a").map({ apply: (s) => s.length })).toEqualTypeOf<Stream<number>>();

// A guard and a guarded chain stand for any narrower Predicate.
export const narrowerGuard: Predicate<string> = notNull;
export const nullOnly: Predicate<null> = notNull;
export const narrowerChain: Predicate<null> = guarded;
export const afterWider: Predicate<string | null> = notNull.and(plain).and(plain);

/* eslint-disable @typescript-eslint/no-unused-vars -- each class is checked by being declared */
import {
  Comparator,
  Consumer,
  Functional,
  FunctionalInterface,
  Predicate,
  UnaryOperator,
} from "java-function";

// Accepted.

@FunctionalInterface
abstract class One<T> extends Functional("apply") {
  abstract apply<U extends T>(value: U): U;
}

@FunctionalInterface
abstract class Inherited extends One<string> {}

@FunctionalInterface()
abstract class WithBuiltInDefaults extends UnaryOperator<string> {}

@FunctionalInterface({ defaults: ["max"] })
abstract class Ordering<T> extends Comparator<T> {
  max(a: T, b: T): T {
    return this.compare(a, b) < 0 ? b : a;
  }
}

@FunctionalInterface
abstract class WithFreeMembers extends Functional("run") {
  static readonly instances = 0;
  label = "free";
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `any` passes for a function
  payload: any;
  onError = (error: Error): string => error.message;
  readonly onDone = (): void => this.helper();
  onStart?: () => void;
  abstract run(): void;
  abstract equals(other: unknown): boolean;
  abstract hashCode(): number;
  abstract override toString(): string;
  get size(): number {
    return 1;
  }
  static create(): void {}
  private helper(): void {}
}

@FunctionalInterface({ method: "acceptOrThrow" })
abstract class ThrowingConsumer<T> extends Consumer<T> {
  abstract acceptOrThrow(value: T): void;
  accept(value: T): void {
    this.acceptOrThrow(value);
  }
}

@FunctionalInterface({ method: "run" })
abstract class WithoutBase {
  abstract run(): void;
}

@FunctionalInterface
abstract class Overloaded extends Functional("format") {
  abstract format(value: number): string;
  abstract format(value: Date): string;
}

// Refused.

// @ts-expect-error it names no functional method
@FunctionalInterface
abstract class Unnamed {
  abstract run(): void;
}

// @ts-expect-error it lacks the method that it names
@FunctionalInterface
abstract class Empty extends Functional("run") {}

// @ts-expect-error it has only one of Object's methods
@FunctionalInterface
abstract class OnlyEquals extends Functional("equals") {
  abstract equals(other: unknown): boolean;
}

// @ts-expect-error shut is a second abstract method
@FunctionalInterface
abstract class Door extends Functional("open") {
  abstract open(): void;
  abstract shut(): void;
}

abstract class TwoMethods extends Functional("open") {
  abstract open(): void;
  abstract shut(force: boolean): void;
}

// @ts-expect-error it inherits two abstract methods
@FunctionalInterface
abstract class InheritsTwo extends TwoMethods {}

// @ts-expect-error a guard is a second abstract method beside the inherited one
@FunctionalInterface
abstract class AddsOne extends Predicate<string> {
  abstract accepts(value: unknown): value is string;
}

// @ts-expect-error clone is not a public method of Object
@FunctionalInterface
abstract class Cloning extends Functional("run") {
  abstract run(): void;
  abstract clone(): object;
}

// @ts-expect-error `and` is a built-in default only below a built-in
@FunctionalInterface
abstract class OwnAnd extends Functional("test") {
  abstract test(): boolean;
  abstract and(): void;
}

// @ts-expect-error the listed default does not exist
@FunctionalInterface({ defaults: ["twice"] })
abstract class MissingDefault extends Functional("run") {
  abstract run(): void;
}

// @ts-expect-error the named method does not exist
@FunctionalInterface({ method: "start" })
abstract class MissingMethod {
  abstract run(): void;
}

class NoClass {
  // @ts-expect-error a method is no class
  @FunctionalInterface
  run(): void {}
}

// @ts-expect-error there is no such option
FunctionalInterface({ default: ["and"] });

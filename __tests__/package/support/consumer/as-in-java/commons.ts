// Names and signatures after Apache Commons Lang's interfaces, in Java's shape. The bodies are stand-ins.
/* eslint-disable @typescript-eslint/no-unused-vars -- in Java, `throws E` uses the last type parameter */
import { type Function, FunctionalInterface } from "java-function";

@FunctionalInterface
export abstract class FailableFunction<T, R, E extends Error> {
  static identity<T, E extends Error>(): FailableFunction<T, T, E> {
    return FailableFunction.from((value) => value);
  }
  abstract apply(value: T): R;
  andThen<V>(after: FailableFunction<R, V, E>): FailableFunction<T, V, E> {
    return FailableFunction.from((value) => after.apply(this.apply(value)));
  }
  compose<V>(before: FailableFunction<V, T, E>): FailableFunction<V, R, E> {
    return before.andThen(this);
  }
}

@FunctionalInterface
export abstract class FailableBiFunction<T, U, R, E extends Error> {
  abstract apply(first: T, second: U): R;
  andThen<V>(after: FailableFunction<R, V, E>): FailableBiFunction<T, U, V, E> {
    return FailableBiFunction.from((first, second) => after.apply(this.apply(first, second)));
  }
}

@FunctionalInterface
export abstract class FailablePredicate<T, E extends Error> {
  static readonly TRUE: FailablePredicate<unknown, Error> = FailablePredicate.from(() => true);
  abstract test(value: T): boolean;
  and(other: FailablePredicate<T, E>): FailablePredicate<T, E> {
    return FailablePredicate.from((value) => this.test(value) && other.test(value));
  }
  negate(): FailablePredicate<T, E> {
    return FailablePredicate.from((value) => !this.test(value));
  }
}

@FunctionalInterface
export abstract class FailableCallable<R, E extends Error> {
  abstract call(): R;
}

@FunctionalInterface
export abstract class FailableRunnable<E extends Error> {
  abstract run(): void;
}

@FunctionalInterface
export abstract class FailableIntUnaryOperator<E extends Error> {
  abstract applyAsInt(operand: number): number;
  andThen(after: FailableIntUnaryOperator<E>): FailableIntUnaryOperator<E> {
    return FailableIntUnaryOperator.from((operand) => after.applyAsInt(this.applyAsInt(operand)));
  }
}

@FunctionalInterface
export abstract class FailableToLongFunction<T, E extends Error> {
  abstract applyAsLong(value: T): bigint;
}

@FunctionalInterface
export abstract class TriFunction<T, U, V, R> {
  abstract apply(first: T, second: U, third: V): R;
  andThen<W>(after: Function<R, W>): TriFunction<T, U, V, W> {
    return TriFunction.from((first, second, third) => after.apply(this.apply(first, second, third)));
  }
}

@FunctionalInterface
export abstract class TriConsumer<T, U, V> {
  abstract accept(first: T, second: U, third: V): void;
  andThen(after: TriConsumer<T, U, V>): TriConsumer<T, U, V> {
    return TriConsumer.from((...all) => [this, after].forEach((part) => part.accept(...all)));
  }
}

@FunctionalInterface
export abstract class BooleanConsumer {
  static readonly NOP: BooleanConsumer = BooleanConsumer.from(() => {});
  abstract accept(value: boolean): void;
  andThen(after: BooleanConsumer): BooleanConsumer {
    return BooleanConsumer.from((value) => [this, after].forEach((part) => part.accept(value)));
  }
}

@FunctionalInterface
export abstract class ToBooleanBiFunction<T, U> {
  abstract applyAsBoolean(first: T, second: U): boolean;
}

@FunctionalInterface
export abstract class Builder<T> {
  abstract build(): T;
}

@FunctionalInterface
export abstract class Computable<I, O> {
  abstract compute(argument: I): O;
}

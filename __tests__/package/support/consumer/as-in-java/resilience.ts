// Names and signatures after resilience4j's interfaces, in Java's shape. The bodies are stand-ins.
import { BiFunction, Function, FunctionalInterface, Supplier } from "java-function";

@FunctionalInterface
export abstract class CheckedFunction<T, R> {
  abstract apply(value: T): R;
  unchecked(): Function<T, R> {
    return Function.from((value) => this.apply(value));
  }
}

@FunctionalInterface
export abstract class CheckedBiFunction<T, U, R> {
  abstract apply(first: T, second: U): R;
}

@FunctionalInterface
export abstract class CheckedSupplier<T> {
  abstract get(): T;
  andThen<V>(after: CheckedFunction<T, V>): CheckedSupplier<V> {
    return CheckedSupplier.from(() => after.apply(this.get()));
  }
  unchecked(): Supplier<T> {
    return Supplier.from(() => this.get());
  }
}

@FunctionalInterface
export abstract class CheckedConsumer<T> {
  abstract accept(value: T): void;
  andThen(after: CheckedConsumer<T>): CheckedConsumer<T> {
    return CheckedConsumer.from((value) => [this, after].forEach((part) => part.accept(value)));
  }
}

@FunctionalInterface
export abstract class CheckedRunnable {
  abstract run(): void;
  unchecked(): () => void {
    return () => this.run();
  }
}

@FunctionalInterface
export abstract class EventConsumer<T> {
  abstract consumeEvent(event: T): void;
}

@FunctionalInterface
export abstract class IntervalFunction extends Function<number, number> {
  static of(millis: number): IntervalFunction {
    return IntervalFunction.from(() => millis);
  }
}

@FunctionalInterface
export abstract class IntervalBiFunction<T> extends BiFunction<number, Error | T, number> {
  static ofIntervalFunction<T>(interval: IntervalFunction): IntervalBiFunction<T> {
    return IntervalBiFunction.from((attempt) => interval.apply(attempt));
  }
}

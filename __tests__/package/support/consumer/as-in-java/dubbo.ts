// Names and signatures after Apache Dubbo's interfaces, in Java's shape. The bodies are stand-ins.
import { FunctionalInterface } from "java-function";

export abstract class Prioritized {
  getPriority(): number {
    return 0;
  }
  compareTo(other: Prioritized): number {
    return this.getPriority() - other.getPriority();
  }
}

@FunctionalInterface
export abstract class Converter<S, T> extends Prioritized {
  abstract convert(source: S): T;
  accept(source: unknown): source is S {
    return source != null;
  }
}

@FunctionalInterface
export abstract class EventListener<E extends { source: string }> extends Prioritized {
  abstract onEvent(event: E): void;
  override getPriority(): number {
    return 9;
  }
}

@FunctionalInterface
export abstract class ThrowableFunction<T, R> {
  static execute<T, R>(value: T, action: ThrowableFunction<T, R>): R {
    return action.execute(value);
  }
  abstract apply(value: T): R;
  execute(value: T): R {
    return this.apply(value);
  }
}

@FunctionalInterface
export abstract class ThrowableConsumer<T> {
  abstract accept(value: T): void;
  execute(value: T): void {
    this.accept(value);
  }
}

@FunctionalInterface
export abstract class ThrowableAction {
  static execute(action: ThrowableAction): void {
    action.execute();
  }
  abstract execute(): void;
}

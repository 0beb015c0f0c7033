// Children of interfaces in other files, which are not yet fixed when these are.
import { FunctionalInterface } from "java-function";
import { Converter, Prioritized } from "./dubbo.js";

@FunctionalInterface
export abstract class StringConverter<T> extends Converter<string, T> {}

@FunctionalInterface
export abstract class StringToIntegerConverter extends StringConverter<number> {}

@FunctionalInterface
export abstract class Handler<T, R> extends Prioritized {
  abstract apply(value: T): R;
}

@FunctionalInterface
export abstract class TextHandler<R> extends Handler<string, R> {}

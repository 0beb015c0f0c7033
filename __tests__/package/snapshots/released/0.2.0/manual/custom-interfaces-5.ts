import { Consumer, FunctionalInterface, RuntimeException } from "java-function";

@FunctionalInterface({ method: "acceptOrThrow" })
abstract class ThrowingConsumer<T> extends Consumer<T> {
  declare static from: <T>(lambda: (value: T) => void) => ThrowingConsumer<T>;

  abstract acceptOrThrow(value: T): void;

  accept(value: T): void {
    try {
      this.acceptOrThrow(value);
    } catch (cause) {
      throw new RuntimeException(`Failed on ${value}`, cause);
    }
  }
}

try {
  ThrowingConsumer.from((text: string) => JSON.parse(text)).accept("{");
} catch (error) {
  console.log(String(error)); // => RuntimeException: Failed on {
}

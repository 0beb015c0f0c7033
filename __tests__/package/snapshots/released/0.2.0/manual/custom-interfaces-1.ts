import { Functional, FunctionalInterface, type LikeOf } from "java-function";

@FunctionalInterface
abstract class Formatter extends Functional("format", { defaults: ["andThen"] }) {
  abstract format(text: string): string;

  andThen(after: LikeOf<Formatter>): Formatter {
    const next = Formatter.from(after);
    return Formatter.from((text) => next.format(this.format(text)));
  }

  static padded(width: number): Formatter {
    return Formatter.from((text) => text.padStart(width, "."));
  }
}

console.log(
  Formatter.padded(4)
    .andThen((text) => `[${text}]`)
    .format("ab"),
); // => [..ab]

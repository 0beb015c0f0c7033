import { Functional, type LikeOf } from "java-function";

abstract class Parser<T> extends Functional("parse") {
  declare static from: <T>(lambda: LikeOf<Parser<T>>) => Parser<T>;
  abstract parse(text: string): T;
}

// @ts-expect-error: Class static side incorrectly extends base class static side. Name it fromRadix.
abstract class IntParser extends Parser<number> {
  static override from(radix: number): Parser<number> {
    return Parser.from((text) => parseInt(text, radix));
  }
}

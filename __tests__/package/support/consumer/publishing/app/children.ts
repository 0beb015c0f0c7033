// Children of the library's interfaces that keep their method, written as in Java.
import { FunctionalInterface, Predicate, Stream } from "java-function";
import { Check, Labelled, Parser, Rule, Screen } from "rules";

@FunctionalInterface
abstract class NameCheck extends Labelled<string> {
  override label(): string {
    return "name";
  }
}

@FunctionalInterface
abstract class WordScreen extends Screen<string> {
  count(...words: string[]): number {
    return Stream.from(words).filter(this).count();
  }
}

@FunctionalInterface
abstract class ListParser<T> extends Parser<T[]> {
  first(text: string): T {
    return this.parse(text)[0];
  }
}

class Short extends Check<string> {
  errors(text: string): string[] {
    return text.length > 3 ? ["long"] : [];
  }
}

const capital = NameCheck.from((name) => (/^[A-Z]/.test(name) ? [] : ["small"]));
const filled = WordScreen.from((word) => word !== "");
console.log(capital.label(), capital.and(new Short()).errors("maria")); // => name [ 'small', 'long' ]
console.log(filled.count("a", ""), filled.asCheck("empty").and(capital).errors("")); // => 1 [ 'empty', 'small' ]
console.log(Predicate.not(filled).or(filled.negate()).test("a")); // => false
console.log(
  ListParser.from((text) => text.split(","))
    .first("a,b")
    .toUpperCase(),
); // => A
console.log(Parser.of("no", "yes").parse("yes")); // => 1
console.log(
  Rule.from((s: string) => s > "")
    .and((s, n) => s.length < n)
    .test("ab", 3),
); // => true

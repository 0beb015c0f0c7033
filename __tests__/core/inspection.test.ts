import { inspect } from "node:util";
import {
  Collectors,
  Comparator,
  Functional,
  Gatherers,
  IntStream,
  LongStream,
  Predicate,
  Stream,
} from "java-function";

const isPositive = Predicate.from((n: number) => n > 0);

test.each<[string, unknown]>([
  ["Predicate {}", isPositive],
  ["Predicate {}", isPositive.and((n) => n < 9).negate()],
  ["Comparator {}", Comparator.nullsFirst(Comparator.naturalOrder())],
  ["Stream {}", Stream.of(1, 2).filter(isPositive)],
  ["IntStream {}", IntStream.range(0, 9).sorted()],
  ["Collector {}", Collectors.groupingBy(String)],
  ["Gatherer {}", Gatherers.windowFixed(2).andThen(Gatherers.windowFixed(2))],
])("console.log shows %s", (line, value) => {
  expect(inspect(value)).toBe(line);
});

test("a subclass's own fields still show", () => {
  abstract class Rule extends Functional("holds") {
    tags = ["a"];
    note = undefined;
    abstract holds(): boolean;
  }
  class Always extends Rule {
    holds = () => true;
  }
  expect([inspect(Rule.from(() => true)), inspect(new Always())]).toEqual([
    "Rule { tags: [ 'a' ], note: undefined }",
    "Always { tags: [ 'a' ], note: undefined, holds: [Function: holds] }",
  ]);
});

test("a stream that is sent gives none of its elements away, and is not used up", () => {
  const users = Stream.of({ name: "open" }, { name: "secret" }).filter(({ name }) => name === "open");
  const others = [Stream.of(1), IntStream.of(1), LongStream.of(1n).sorted()];
  expect(JSON.stringify([users, ...others])).toBe("[{},{},{},{}]");
  expect(Object.keys(users)).toEqual([]);
  expect(users.count()).toBe(1);
});

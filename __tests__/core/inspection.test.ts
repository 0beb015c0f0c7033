import { inspect } from "node:util";
import {
  Collectors,
  Comparator,
  Functional,
  Gatherers,
  IntStream,
  LongStream,
  Optional,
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

test("a cycle through instances is marked, and no getter is run", () => {
  const bus = { handlers: [] as unknown[] };
  abstract class Handler extends Functional("handle") {
    bus = bus;
    abstract handle(): void;
  }
  const get = jest.fn();
  for (let i = 0; i < 20; i++) {
    bus.handlers.push(
      Object.defineProperty(
        Handler.from(() => {}),
        "size",
        { get, enumerable: true },
      ),
    );
  }
  const text = inspect(bus, { depth: null });
  expect(text.match(/Handler \{ bus: \[Circular \*1\], size: \[Getter\] \}/g)).toHaveLength(20);
  expect(get).not.toHaveBeenCalled();

  const loop = Object.assign(Predicate.from(Boolean), { self: {} });
  expect(inspect(Object.assign(loop, { self: loop }), { depth: null })).toBe(
    "<ref *1> Predicate { self: [Circular *1] }",
  );
  Reflect.deleteProperty(loop, "self");
  expect(inspect(Object.freeze(loop))).toBe("Predicate {}");
});

test("so is a cycle through Optionals", () => {
  const parent = { children: [] as unknown[] };
  parent.children.push({ parent: Optional.of(parent) }, { parent: Optional.of(parent) });
  const text = inspect(parent, { depth: null });
  expect([text.match(/Optional\[\[Circular\]\]/g)?.length, text.length < 500]).toEqual([4, true]);
  const shared = Optional.of({ id: 1 });
  expect(inspect([shared, shared])).toBe("[ Optional[{ id: 1 }], Optional[{ id: 1 }] ]");
});

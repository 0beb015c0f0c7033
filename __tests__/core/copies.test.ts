// Two loaded copies of the library. The package check tries an older release as the other.
import * as ours from "java-function";

let theirs!: typeof ours;
jest.isolateModules(() => (theirs = jest.requireActual("java-function")));

const TWO_COPIES = /two copies of java-function are loaded. Keep one/;

test("a child cannot change the method of the other copy's interface, nor can a grandchild", () => {
  class Child extends theirs.Functional("errors") {}
  Reflect.apply(ours.FunctionalInterface, undefined, [Child]);
  for (const parent of [theirs.Functional("errors"), Child]) {
    class Simple extends parent {
      errors() {}
    }
    expect(() => ours.FunctionalInterface({ method: "ok" })(Simple as never)).toThrow(TWO_COPIES);
  }
});

test("a child that keeps the method gets factories of its own, and keeps a user's", () => {
  abstract class Named extends theirs.Predicate<string> {
    static override of(...names: string[]) {
      return (this as typeof Named).from((name) => names.includes(name));
    }
  }
  @ours.FunctionalInterface
  abstract class Child extends Named {}
  const [made] = [(name: string) => name === "a"].map((lambda) =>
    Reflect.apply(Child.from, undefined, [lambda]),
  );
  expect([made instanceof Child, Child.of("a", "b") instanceof Child, Child.of("a", "b").test("b")]).toEqual([
    true,
    true,
    true,
  ]);
});

test.each<[string, () => unknown]>([
  ["flatMap", () => ours.Optional.of(1).flatMap(theirs.Optional.of)],
  ["or", () => ours.Optional.empty().or(() => theirs.Optional.of(1))],
  ["concat", () => ours.IntStream.concat(ours.IntStream.of(1), theirs.IntStream.of(1))],
  ["gather", () => ours.Stream.of(1).gather(theirs.Gatherers.windowFixed(1))],
  ["andThen", () => ours.Gatherers.windowFixed(1).andThen(theirs.Gatherers.windowFixed(1))],
  ["combine", () => new ours.LongSummaryStatistics().combine(new theirs.LongSummaryStatistics())],
])("%s names the cause", (_, mix) => {
  expect(mix).toThrow(TWO_COPIES);
});

test("Optionals are equal, collectors collect, and an inner stream is closed", () => {
  const close = jest.fn();
  const inner = ours.Stream.of(1).flatMap((n) => theirs.Stream.of(n, n).onClose(close));
  expect([inner.collect(theirs.Collectors.toList()), close.mock.calls.length]).toEqual([[1, 1], 1]);
  expect(ours.Optional.of([1]).equals(theirs.Optional.of([1]))).toBe(true);
  expect(ours.OptionalDouble.of(1).equals(theirs.OptionalDouble.of(1))).toBe(true);
  expect(ours.Optional.of(1).equals(theirs.OptionalInt.of(1))).toBe(false);
});

test("a map that one copy collected takes keys from both", () => {
  const map = theirs.Stream.of(0).collect(
    theirs.Collectors.toMap(
      (n): unknown => n,
      () => 1,
    ),
  );
  ours.Maps.merge(map, [1], 1, ours.Integer.sum);
  map.set([2], 1);
  ours.Maps.merge(map, [2], 1, ours.Integer.sum);
  expect([map.get([1]), map.get([2]), map.size]).toEqual([1, 2, 3]);
});

test("a key that goes by identity hashes alike in both copies, also inside an Optional or a user's hashCode", () => {
  const plain = {};
  ours.Objects.hashCode({});
  const set = new ours.HashSet([ours.Optional.of(plain)]);
  expect(set.has(theirs.Optional.of(plain))).toBe(true);
  expect(ours.Objects.equals(set, new Set([theirs.Optional.of(plain)]))).toBe(true);
  const parts = [plain, Buffer.from("a")];
  expect(theirs.Objects.hash(...parts)).toBe(ours.Objects.hash(...parts));
});

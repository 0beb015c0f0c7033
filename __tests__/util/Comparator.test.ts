import { BinaryOperator, ClassCastException, Collections, Comparator, Function, Stream } from "java-function";

const byLength = Comparator.comparing((text: string) => text.length);

test("a factory-made comparator chains, with a key in every form", () => {
  const first = (text: string) => text[0];
  const compare = (a: string, b: string) => a.charCodeAt(0) - b.charCodeAt(0);
  for (const order of [
    byLength.thenComparing(first),
    byLength.thenComparing(Function.from(first)),
    byLength.thenComparing({ apply: first }),
    byLength.thenComparing(compare),
    byLength.thenComparing({ compare }),
    byLength.thenComparing(Comparator.comparing(first)),
    byLength.thenComparing(Comparator.comparing(first).toFunction()),
  ]) {
    expect(["bb", "c", "ab"].sort(order.toFunction())).toEqual(["c", "ab", "bb"]);
  }
});

test("thenComparing refuses a function that declares neither one parameter nor two", () => {
  expect(() => byLength.thenComparing(() => 0)).toThrow(
    /one parameter \(a key\) or two \(a comparator\), not 0/,
  );
  expect(() => byLength.thenComparing(((_a: 1, _b: 1, _c: 1) => 0) as never)).toThrow(TypeError);
});

test("natural order is numeric for numbers, and exact for strings", () => {
  expect([10, 2].sort(Comparator.naturalOrder<number>().toFunction())).toEqual([2, 10]);
  expect(Comparator.naturalOrder().compare("Zebra", "apple")).toBe(-7);
});

test("values of different kinds have no natural order", () => {
  expect(() => Stream.of<unknown>(1, "a").sorted().toList()).toThrow(ClassCastException);
  expect(() => Comparator.naturalOrder().compare(1, "a")).toThrow('no natural order between 1 and "a"');
});

test.each([null, undefined])("nullsFirst puts %s first in a stream", (nothing) => {
  expect(Stream.of(1, nothing).sorted(Comparator.nullsFirst(Comparator.naturalOrder())).toList()).toEqual([
    nothing,
    1,
  ]);
});

test("the first of two greatest wins", () => {
  expect(BinaryOperator.maxBy(byLength).apply("aa", "bb")).toBe("aa");
  expect(Stream.of("aa", "bb").max(byLength).get()).toBe("aa");
});

test("a comparator may give false for a tie", () => {
  const order = ((a: number, b: number) => a !== b && a - b) as never;
  const list = [3, 1, 3, 2];
  expect(Stream.from(list).sorted(order).toList()).toEqual([1, 2, 3, 3]);
  expect([Stream.from(list).max(order).get(), Collections.max(list, order)]).toEqual([3, 3]);
});

test("a comparator that gives a boolean is refused", () => {
  const greater = ((a: number, b: number) => a > b) as never;
  expect(() => Stream.of(2, 1).sorted(greater).toList()).toThrow(/not a boolean/);
  expect(() => Stream.of(1, 2).sorted(greater).toList()).toThrow(/not a boolean/);
  expect(() => Stream.of(2, 1).max(greater)).toThrow(TypeError);
  expect(() => Collections.sort([2, 1], greater)).toThrow(TypeError);
});

import { NullPointerException, Objects, Supplier } from "java-function";

const symbol = Symbol("symbol");
const alwaysEqual = () => ({ equals: () => true });

test.each([
  [null, undefined],
  [0, -4 % 2],
  [[null], [undefined]],
  [new Array(1), [null]],
  [symbol, symbol],
  [new Date(NaN), new Date(NaN)],
  [alwaysEqual(), alwaysEqual()],
])("%p equals %p, and hashes alike", (a, b) => {
  expect(Objects.equals(a, b)).toBe(true);
  expect(Objects.hashCode(a)).toBe(Objects.hashCode(b));
});

test.each([
  [{}, {}],
  [() => 1, () => 1],
  [new Array(1), [1]],
  [new Int32Array(1), new Int32Array(1)],
  [new Set([[1], [1]]), new Set([[1], [2]])],
  [{ equals: 1 }, { equals: 1 }],
])("%p does not equal %p", (a, b) => {
  expect([Objects.equals(a, b), Objects.equals(b, a), Objects.equals(a, a)]).toEqual([false, false, true]);
});

test("requireNonNull throws with the message given", () => {
  for (const message of ["name", () => "name", Supplier.from(() => "name")]) {
    expect(() => Objects.requireNonNull(undefined, message)).toThrow(new NullPointerException("name"));
  }
});

test("toString prefers an object's own, and survives an object without one", () => {
  expect(Objects.toString(Object.assign([1], { toString: () => "own" }))).toBe("own");
  expect([Objects.toString({}), Objects.toString(Object.create(null))]).toEqual([
    "[object Object]",
    "[object Object]",
  ]);
});

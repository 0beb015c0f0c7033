import * as library from "java-function";

test.each([
  ["RuntimeException", "Exception"],
  ["NullPointerException", "RuntimeException"],
  ["ClassCastException", "RuntimeException"],
  ["IllegalArgumentException", "RuntimeException"],
  ["NumberFormatException", "IllegalArgumentException"],
  ["IllegalStateException", "RuntimeException"],
  ["NoSuchElementException", "RuntimeException"],
  ["UnsupportedOperationException", "RuntimeException"],
] as const)("%s is an Error of that name, and extends %s", (name, parent) => {
  const error = new library[name]("message", { cause: "cause" });
  expect(Object.getPrototypeOf(library[name])).toBe(library[parent]);
  expect(error).toBeInstanceOf(Error);
  expect([String(error), error.cause]).toEqual([`${name}: message`, "cause"]);
});

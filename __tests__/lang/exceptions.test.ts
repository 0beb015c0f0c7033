import * as library from "java-function";

test.each([
  ["RuntimeException", "Exception"],
  ["NullPointerException", "RuntimeException"],
  ["ClassCastException", "RuntimeException"],
  ["IllegalArgumentException", "RuntimeException"],
  ["NumberFormatException", "IllegalArgumentException"],
  ["IllegalStateException", "RuntimeException"],
  ["ConcurrentModificationException", "RuntimeException"],
  ["NoSuchElementException", "RuntimeException"],
  ["UnsupportedOperationException", "RuntimeException"],
] as const)("%s is an Error of that name, and extends %s", (name, parent) => {
  const error = new library[name]("message", { cause: "cause" });
  expect(Object.getPrototypeOf(library[name])).toBe(library[parent]);
  expect(error).toBeInstanceOf(Error);
  expect([String(error), error.cause]).toEqual([`${name}: message`, "cause"]);
});

test("a cause is kept, whatever was thrown", () => {
  const chained = new Error("outer", { cause: "inner" });
  for (const cause of [
    chained,
    structuredClone(chained),
    "text",
    0,
    { code: 1 },
    { message: "m", cause: 1 },
  ]) {
    expect(new library.RuntimeException("message", cause).cause).toBe(cause);
  }
});

test("a cause alone gives its text as the message", () => {
  const cause = new library.IllegalStateException("closed");
  expect(new library.RuntimeException(cause)).toMatchObject({
    message: "IllegalStateException: closed",
    cause,
  });
});

test.each([[[]], [["message"]], [["message", {}]], [["message", null]]])("%j gives no cause", (args) => {
  expect(Reflect.construct(library.Exception, args)).not.toHaveProperty("cause");
});

test("a subclass of an exception has its own name", () => {
  class Gone extends library.IllegalStateException {}
  expect([String(new Gone("x")), new library.IllegalStateException().name]).toEqual([
    "Gone: x",
    "IllegalStateException",
  ]);
});

import fc from "fast-check";
import { Double, Integer, Long, NumberFormatException } from "java-function";
import { holds } from "../support.js";

test("Double.compare puts NaN last and -0 before 0", () => {
  expect([Double.compare(NaN, Infinity), Double.compare(-0, 0)]).toEqual([1, -1]);
});

test.each(["", "1e3"])("Integer.parseInt refuses %j", (text) => {
  expect(() => Integer.parseInt(text)).toThrow(NumberFormatException);
  expect(() => Integer.parseInt(text)).toThrow(`For input string: "${text}"`);
});

test("the parsers read back what JavaScript writes", () => {
  const long = fc.bigInt(Long.MIN_VALUE, Long.MAX_VALUE);
  holds(
    fc.property(
      fc.integer(),
      long,
      fc.double(),
      fc.integer({ min: 2, max: 36 }),
      (int, long, double, radix) => {
        expect(Integer.parseInt(int.toString(radix), radix)).toBe(int);
        expect(Long.parseLong(long.toString(radix), radix)).toBe(long);
        expect(Double.parseDouble(String(double))).toBe(double + 0);
      },
    ),
  );
});

test("a value of the wrong type is a TypeError that says what was expected", () => {
  expect(() => Long.sum(1 as never, 2n)).toThrow(new TypeError("Expected a bigint, such as 1n, but got 1"));
  expect(() => Integer.max("1" as never, 2)).toThrow(new TypeError('Expected a number, but got "1"'));
  expect(() => Integer.parseInt(1 as never)).toThrow(new TypeError("Expected a string, but got 1"));
});

import { describe, TWO_COPIES, unexpected } from "../../core/errors.js";
import { isObject, lineageOf } from "./kinds.js";

/**
 * Returns the error for a value that is not an instance of the library's class `name`. If the value's class
 * has the same name, the message suggests that two copies of the library are loaded.
 */
export function noInstanceOf(name: string, value: unknown, expected: string): Error {
  const isNamesake =
    isObject(value) && lineageOf(value).some(({ constructor }) => constructor?.name === name);
  if (!isNamesake) return unexpected(value, expected);
  return new TypeError(
    `Expected ${expected}, but got ${describe(value)}, from another class named ${name}. If that is this library's, then ${TWO_COPIES}`,
  );
}

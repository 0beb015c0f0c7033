import { describe, TWO_COPIES, unexpected } from "../../core/errors.js";
import { isObject, lineageOf } from "./kinds.js";

/** The error for a value that is no instance of the library's class `name`, though it may be one of another copy's. */
export function noInstanceOf(name: string, value: unknown, expected: string): Error {
  const isNamesake =
    isObject(value) && lineageOf(value).some(({ constructor }) => constructor?.name === name);
  if (!isNamesake) return unexpected(value, expected);
  return new TypeError(
    `Expected ${expected}, but got ${describe(value)}, from another class named ${name}. If that is this library's, then ${TWO_COPIES}`,
  );
}

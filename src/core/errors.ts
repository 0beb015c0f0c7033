import { NullPointerException } from "./exceptions.js";

/**
 * Thrown when a class that is declared as a functional interface is not a valid one. The message says what is
 * wrong and how to fix it.
 */
export class FunctionalInterfaceError extends Error {
  static {
    this.prototype.name = "FunctionalInterfaceError";
  }
}

export const TWO_COPIES =
  "two copies of java-function are loaded. Keep one: run npm dedupe, and have each package name it as a peer dependency.";

/**
 * Returns the error for a bad argument: NullPointerException for null, and TypeError for a type that javac
 * would reject.
 */
export function unexpected(value: unknown, expected: string): Error {
  const message = `Expected ${expected}, but got ${describe(value)}`;
  return value == null ? new NullPointerException(message) : new TypeError(message);
}

/** Names a value for an error message, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "object" && value !== null) {
    return `an instance of ${value.constructor?.name || "Object"}`;
  }
  return String(value);
}

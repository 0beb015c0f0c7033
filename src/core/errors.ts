import { NullPointerException } from "./exceptions.js";

/** A class was declared a functional interface but is not one. The message names the fault and the fix. */
export class FunctionalInterfaceError extends Error {
  static {
    this.prototype.name = "FunctionalInterfaceError";
  }
}

export const TWO_COPIES =
  "two copies of java-function are loaded. Keep one: run npm dedupe, and have each package name it as a peer dependency.";

/** The error for a value of the wrong kind: Java's own for null, and a `TypeError` for what javac would refuse. */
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

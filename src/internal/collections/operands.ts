/** The other operand of `union` and its kin. */
import { unexpected } from "../../core/errors.js";
import { hasMethod } from "../values/kinds.js";

/** What JavaScript takes as the other operand. */
export interface SetOperand {
  readonly size: number;
  has(key: unknown): boolean;
  keys(): Iterator<unknown>;
}

export function keysOf(other: SetOperand): unknown[] {
  return [...{ [Symbol.iterator]: () => requireOperand(other).keys() }];
}

export function requireOperand(other: SetOperand): SetOperand {
  if (other?.size >= 0 && hasMethod(other, "has") && hasMethod(other, "keys")) return other;
  throw unexpected(other, "a set, or an object with size, has and keys");
}

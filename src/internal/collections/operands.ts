/** The argument of `union` and the related methods of a set. */
import { unexpected } from "../../core/errors.js";
import { hasMethod } from "../values/kinds.js";

/** What JavaScript accepts as that argument. */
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

import fc from "fast-check";

/** Checks a property on the same inputs in every run. */
export function holds<T>(property: fc.IProperty<T>, numRuns = 200) {
  fc.assert(property, { seed: 25, numRuns });
}

/** What `action` throws, for a test of its identity. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

/** A lambda that must be short-circuited away. */
export function unreachable(): never {
  throw new Error("This lambda must not be called");
}

/** An endless source of 0, 1, 2 and so on, which records how it is used. */
export function counter() {
  const source = {
    pulled: 0,
    returned: 0,
    [Symbol.iterator]: (): Iterator<number> => ({
      next: () => ({ value: source.pulled++, done: false }),
      return: () => ({ value: source.returned++, done: true }),
    }),
  };
  return source;
}

/** A record in Java's sense. */
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
  equals(other: unknown) {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }
  hashCode() {
    return 31 * this.x + this.y;
  }
}

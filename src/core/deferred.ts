/**
 * An overload that cannot be called, and is there for its shape. TypeScript resolves a nested call before the
 * arrows to its left, unless it might return a function. This makes it wait, so that in
 * `mapping((p) => p.name, toList())` the list learns that it holds strings.
 */
export interface Deferred {
  /** @hidden */
  <T>(this: never, ...none: Uncallable): () => T;
}

/** The parameters of a `Deferred` overload: more than any real one has, so that errors do not mention it. */
export type Uncallable = [never, never, never, never, never];

/** Returns `factory`, with the `Deferred` overload in its type. */
export function deferred<F>(factory: F): Deferred & F {
  return factory as Deferred & F;
}

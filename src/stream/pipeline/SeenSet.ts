import { Interner, isSmallIndex } from "../../util/Interner.js";

/** The values that `distinct` has met, by `equals`. */
export class SeenSet {
  readonly #indices: (true | undefined)[] = [];
  readonly #others = new Set<unknown>();
  readonly #interner = new Interner();

  /** Adds `value`, and tells whether it is new. */
  add(value: unknown): boolean {
    if (isSmallIndex(value)) return this.#indices[value] === undefined && (this.#indices[value] = true);
    const key = this.#interner.intern(value ?? null);
    if (this.#others.has(key)) return false;
    this.#others.add(key);
    return true;
  }
}

import { unexpected } from "../../core/errors.js";
import type { Accept } from "./Sink.js";

/** Where a pipeline's elements come from. They can be pulled, or pushed, which is faster. */
export interface Source extends Iterable<unknown> {
  /** Gives the elements to `accept` until they run out or it refuses more, and tells whether it wants more. */
  push(accept: Accept): boolean;
}

/** The elements of any iterable, read in place when they are needed. */
export class IterableSource implements Source {
  private readonly items: Iterable<unknown>;

  constructor(items: Iterable<unknown>) {
    if (typeof items?.[Symbol.iterator] !== "function") throw unexpected(items, "an iterable");
    this.items = items;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.items[Symbol.iterator]();
  }

  push(accept: Accept): boolean {
    const items = this.items;
    if (Array.isArray(items) && items[Symbol.iterator] === Array.prototype[Symbol.iterator]) {
      for (let i = 0; i < items.length; i++) if (!accept(items[i])) return false;
    } else {
      for (const item of items) if (!accept(item)) return false;
    }
    return true;
  }
}

/** The whole numbers from `first` to `last`. */
export class IntRange implements Source {
  constructor(
    private readonly first: number,
    private readonly last: number,
  ) {}

  *[Symbol.iterator](): Iterator<number> {
    for (let i = this.first; i <= this.last; i++) yield i;
  }

  push(accept: Accept): boolean {
    const { first, last } = this;
    for (let i = first; i <= last; i++) if (!accept(i)) return false;
    return true;
  }
}

/** The results of `next`, without end. */
export function* generated<T>(next: () => T): Iterable<T> {
  for (;;) yield next();
}

/** `seed`, `next(seed)` and so on, for as long as they pass `hasNext`. Each is computed only when it is wanted. */
export function* iterated<T>(seed: T, hasNext: (value: T) => boolean, next: (value: T) => T): Iterable<T> {
  for (let value = seed; hasNext(value); value = next(value)) yield value;
}

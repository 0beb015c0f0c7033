import { isPlainArray, readWhile, requireIterable, watchSize } from "../../internal/collections/reading.js";
import { isCollection } from "../../internal/values/kinds.js";
import { sourceClosed } from "./closing.js";
import type { Accept } from "./Sink.js";

/** Where a pipeline's elements come from. They can be pulled, or pushed, which is faster. */
export interface Source extends Iterable<unknown> {
  /** The elements, if they are in an array that can be read by index. */
  readonly array?: readonly unknown[];
  /**
   * Passes the elements to `accept` until they run out or it returns false. Returns whether `accept` wants
   * more.
   */
  push(accept: Accept): boolean;
  /** Lets a user's iterator clean up, unless it has ended or has been released. */
  release?(): void;
}

/** Returns the source that reads `items` in place, when they are needed. */
export function sourceOf(items: Iterable<unknown>): Source {
  return isCollection(items) ? new CollectionSource(items) : new IterableSource(requireIterable(items));
}

/** An array, a set or a map. It holds nothing to release, and must keep its size while it is read. */
class CollectionSource implements Source {
  readonly array?: readonly unknown[];

  constructor(private readonly items: Iterable<unknown>) {
    this.array = isPlainArray(items) ? items : undefined;
  }

  *[Symbol.iterator](): Iterator<unknown> {
    const check = watchSize(this.items);
    for (const item of this.items) {
      yield item;
      check();
    }
  }

  push(accept: Accept): boolean {
    return readWhile(this.items, accept);
  }
}

const DONE = { done: true, value: undefined } as const;

/** Any other iterable. Its iterator either ends by itself, or has its `return` called once. */
class IterableSource implements Source {
  private isUnread = true;
  /**
   * Whether `items` is an iterator that has been released. Reading it now must throw, or it would look empty.
   */
  private isSpent = false;
  /** The iterator that is being pulled, while it waits for the next call. */
  private waiting?: Iterator<unknown>;

  constructor(private readonly items: Iterable<unknown>) {}

  [Symbol.iterator](): Iterator<unknown> {
    if (this.isSpent) throw sourceClosed();
    if (this.isUnread) this.waiting = this.items[Symbol.iterator]();
    this.isUnread = false;
    return {
      next: () => {
        const iterator = this.waiting;
        this.waiting = undefined; // if `next` throws, the iterator has ended and must not be released
        const result = iterator?.next() ?? DONE;
        if (!result.done) this.waiting = iterator;
        return result;
      },
      return: () => (this.release(), DONE),
    };
  }

  push(accept: Accept): boolean {
    if (this.isSpent) throw sourceClosed();
    this.isUnread = false;
    return readWhile(this.items, accept);
  }

  release(): void {
    const iterator = this.isUnread ? this.items[Symbol.iterator]() : this.waiting;
    this.isUnread = false;
    this.waiting = undefined;
    this.isSpent ||= iterator === (this.items as unknown);
    iterator?.return?.();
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
export function generated(next: () => unknown): Source {
  return {
    *[Symbol.iterator]() {
      for (;;) yield next();
    },
    push(accept) {
      while (accept(next()));
      return false;
    },
  };
}

/** `seed`, `next(seed)` and so on, for as long as they pass `hasNext`. Each is computed only when it is wanted. */
export function iterated<T>(seed: T, hasNext: (value: T) => boolean, next: (value: T) => T): Source {
  return {
    *[Symbol.iterator]() {
      for (let value = seed; hasNext(value); value = next(value)) yield value;
    },
    push(accept) {
      for (let value = seed; hasNext(value); value = next(value)) if (!accept(value)) return false;
      return true;
    },
  };
}

import { hide } from "../internal/collections/hidden.js";
import { watchSize } from "../internal/collections/reading.js";
import { indexOfEqual } from "../internal/values/equality.js";
import { isQueue, isSet, REFILL } from "../internal/values/kinds.js";
import { type Order, strictly } from "../internal/values/naturalOrder.js";
import { stringOfCollection } from "../internal/values/text.js";
import { NoSuchElementException } from "../lang/exceptions.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import { heapify, insert, removeAt } from "./internal/heap.js";
import { comparatorOf, orderAndItemsOf, type OrderOrItems } from "./internal/orderedCollections.js";
import { Objects } from "./Objects.js";

/** The order is hidden under this key, so that a test compares two queues by their elements alone. Jest would see a symbol. */
const ORDER = "~order";

/**
 * A queue whose least element comes out first. JavaScript has no such collection, so this one has Java's methods;
 * `Collections` has the rest, such as `Collections.addAll(queue, …)`. Ties come out in the JVM's order. A loop over it
 * is in that of the heap, which is not sorted.
 *
 * @example
 * const jobs = new PriorityQueue<{ due: number }>((a, b) => a.due - b.due);
 * for (const due of [3, 1, 2]) jobs.add({ due });
 * jobs.poll() // => { due: 1 }
 */
export class PriorityQueue<T> implements Iterable<T> {
  private readonly heap: T[];

  /**
   * Makes an empty queue, in natural order. A `comparator` that is not null gives the order instead.
   *
   * @example new PriorityQueue<number>(Comparator.reverseOrder()).isEmpty() // => true
   */
  constructor(comparator?: ComparatorLike<NoInfer<T>> | null);
  /** @hidden With no target to give the type, the comparator does. */
  constructor(comparator: ComparatorLike<T> | null);
  /** Makes a queue of `elements`, in natural order. A copy of a `PriorityQueue` or a `TreeSet` keeps its comparator. */
  constructor(elements: Iterable<T>);
  /** Makes an empty queue, and ignores `capacity`. A `comparator` that is not null gives the order. */
  constructor(capacity: number, comparator?: ComparatorLike<NoInfer<T>> | null);
  /** @hidden With no target to give the type, the comparator does. */
  constructor(capacity: number, comparator: ComparatorLike<T> | null);
  constructor(...args: (OrderOrItems<T, T> | number)[]) {
    const withoutCapacity = (typeof args[0] === "number" ? args.slice(1) : args) as OrderOrItems<T, T>[];
    const [{ comparator, compare }, elements] = orderAndItemsOf(
      withoutCapacity,
      (it) => isSet(it) || isQueue(it),
    );
    const order = Object.freeze({ comparator, compare: strictly(compare) });
    hide(this, ORDER, order);
    const heap = Array.from(elements, requireElement);
    this.heap = isQueue(elements) ? heap : heapify(heap, order.compare);
  }

  /** The number of elements. */
  get size(): number {
    return this.heap.length;
  }

  /** Tells whether there is no element. */
  isEmpty(): boolean {
    return this.heap.length === 0;
  }

  /** Returns the comparator, or null for the natural order. */
  comparator(): Comparator<T> | null {
    return comparatorOf(orderOf(this));
  }

  /**
   * Adds `element`, and returns true.
   *
   * @throws NullPointerException if it is null.
   * @example new PriorityQueue().add({}) // throws ClassCastException
   */
  add(element: T): boolean {
    return this.offer(element);
  }

  /** The same as `add`. */
  offer(element: T): boolean {
    const { comparator, compare } = orderOf(this);
    requireElement(element);
    // As in Java, an element with no natural order is refused even if it is the first.
    if (this.heap.length === 0 && comparator === null) compare(element, element);
    insert(this.heap, element, compare);
    return true;
  }

  /**
   * Returns the least element, or null.
   *
   * @example new PriorityQueue([10, 9, 100]).peek() // => 9
   */
  peek(): T | null {
    return this.heap.length === 0 ? null : this.heap[0];
  }

  /**
   * Returns the least element. It throws NoSuchElementException if there is none.
   *
   * @example new PriorityQueue().element() // throws NoSuchElementException
   */
  element(): T {
    return requireHead(this.peek());
  }

  /**
   * Removes the least element, and returns it, or null.
   *
   * @example
   * const queue = new PriorityQueue([2, 1]);
   * [queue.poll(), queue.poll(), queue.poll()] // => [ 1, 2, null ]
   */
  poll(): T | null {
    const { heap } = this;
    if (heap.length === 0) return null;
    const least = heap[0];
    removeAt(heap, 0, orderOf(this).compare);
    return least;
  }

  /**
   * Removes the least element, and returns it. It throws NoSuchElementException if there is none.
   *
   * @example new PriorityQueue([2, 1]).remove() // => 1
   */
  remove(): T;
  /**
   * Removes one element that is equal to `element`, and tells whether there was one. It takes linear time.
   *
   * @example new PriorityQueue([2, 1]).remove(2) // => true
   */
  remove(element: T): boolean;
  remove(...element: [] | [T]): T | boolean {
    if (element.length === 0) return requireHead(this.poll());
    const index = indexOfEqual(this.heap, element[0]);
    if (index >= 0) removeAt(this.heap, index, orderOf(this).compare);
    return index >= 0;
  }

  /**
   * Tells whether an element is equal to `element`. It takes linear time.
   *
   * @example new PriorityQueue([2, 1]).contains(2) // => true
   */
  contains(element: T): boolean {
    return indexOfEqual(this.heap, element) >= 0;
  }

  /** Removes every element. */
  clear(): void {
    this.heap.length = 0;
  }

  /**
   * Gives the elements in the order of the heap. A change of size meanwhile causes ConcurrentModificationException.
   *
   * @example [...new PriorityQueue([3, 2, 1])] // => [ 1, 2, 3 ]
   */
  *[Symbol.iterator](): IterableIterator<T> {
    const check = watchSize(this.heap);
    for (const element of this.heap) {
      yield element;
      check();
    }
  }

  /**
   * Returns Java's text.
   *
   * @example new PriorityQueue([4, 3, 2, 1]).toString() // => [1, 3, 2, 4]
   */
  toString(): string {
    return stringOfCollection(this);
  }

  /** @internal Replaces the elements with those that `Collections` has kept of them. */
  [REFILL](kept: T[]): void {
    heapify(kept, orderOf(this).compare).forEach((element, i) => (this.heap[i] = element));
    this.heap.length = kept.length;
  }
}

function orderOf<T>(queue: PriorityQueue<T>): Order<T> {
  const order = (queue as { [ORDER]?: Order<T> })[ORDER];
  if (order !== undefined) return order;
  throw new TypeError(
    "This PriorityQueue is a copy that has lost its order. Copy one by new PriorityQueue(queue).",
  );
}

const requireElement = <T>(element: T): T =>
  Objects.requireNonNull(element, "A PriorityQueue cannot hold null");

function requireHead<T>(head: T | null): T {
  if (head === null) throw new NoSuchElementException("The queue is empty");
  return head;
}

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

/**
 * The order is a non-enumerable property, so that a test compares two queues by their elements alone. Its key
 * is a string because Jest also compares non-enumerable symbols.
 */
const ORDER = "~order";

/**
 * A queue whose least element is removed first. JavaScript has no such collection, so this class has Java's
 * methods. The other methods are in `Collections`, such as `Collections.addAll(queue, …)`.
 *
 * Elements that compare as 0 are removed in the same order as on the JVM, which is not first in, first out. A
 * loop over the queue does not visit the elements in sorted order.
 *
 * @example
 * const jobs = new PriorityQueue<{ due: number }>((a, b) => a.due - b.due);
 * for (const due of [3, 1, 2]) jobs.add({ due });
 * jobs.poll() // => { due: 1 }
 */
export class PriorityQueue<T> implements Iterable<T> {
  private readonly heap: T[];

  /**
   * Creates an empty queue that uses the natural order. If `comparator` is not null, it defines the order
   * instead.
   *
   * @example new PriorityQueue<number>(Comparator.reverseOrder()).isEmpty() // => true
   */
  constructor(comparator?: ComparatorLike<NoInfer<T>> | null);
  /** @hidden If nothing else gives the element type, it is inferred from the comparator. */
  constructor(comparator: ComparatorLike<T> | null);
  /**
   * Creates a queue that contains `elements`, and uses the natural order. A copy of a `PriorityQueue` or a
   * `TreeSet` keeps its comparator.
   */
  constructor(elements: Iterable<T>);
  /** Creates an empty queue, and ignores `capacity`. If `comparator` is not null, it defines the order. */
  constructor(capacity: number, comparator?: ComparatorLike<NoInfer<T>> | null);
  /** @hidden If nothing else gives the element type, it is inferred from the comparator. */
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

  /** Returns whether the queue is empty. */
  isEmpty(): boolean {
    return this.heap.length === 0;
  }

  /** Returns the comparator, or null if the queue uses the natural order. */
  comparator(): Comparator<T> | null {
    return comparatorOf(orderOf(this));
  }

  /**
   * Adds `element`, and returns true.
   *
   * @throws NullPointerException if `element` is null, and ClassCastException if the queue uses the natural
   *   order and `element` has none.
   * @example new PriorityQueue().add({}) // throws ClassCastException
   */
  add(element: T): boolean {
    return this.offer(element);
  }

  /** Adds `element`, and returns true, exactly as `add` does. */
  offer(element: T): boolean {
    const { comparator, compare } = orderOf(this);
    requireElement(element);
    // As in Java, an element with no natural order throws even if it is the first.
    if (this.heap.length === 0 && comparator === null) compare(element, element);
    insert(this.heap, element, compare);
    return true;
  }

  /**
   * Returns the least element without removing it, or null if the queue is empty.
   *
   * @example new PriorityQueue([10, 9, 100]).peek() // => 9
   */
  peek(): T | null {
    return this.heap.length === 0 ? null : this.heap[0];
  }

  /**
   * Returns the least element without removing it.
   *
   * @throws NoSuchElementException if the queue is empty.
   * @example new PriorityQueue().element() // throws NoSuchElementException
   */
  element(): T {
    return requireHead(this.peek());
  }

  /**
   * Removes and returns the least element, or returns null if the queue is empty.
   *
   * @example
   * const queue = new PriorityQueue([2]);
   * queue.poll() // => 2
   * queue.poll() // => null
   */
  poll(): T | null {
    const { heap } = this;
    if (heap.length === 0) return null;
    const least = heap[0];
    removeAt(heap, 0, orderOf(this).compare);
    return least;
  }

  /**
   * Removes and returns the least element.
   *
   * @throws NoSuchElementException if the queue is empty.
   * @example new PriorityQueue([2, 1]).remove() // => 1
   */
  remove(): T;
  /**
   * Removes one element that is equal to `element`, and returns whether there was such an element. It takes
   * linear time.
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
   * Returns whether the queue contains an element that is equal to `element`. It takes linear time.
   *
   * @example new PriorityQueue([2, 1]).contains(2) // => true
   */
  contains(element: T): boolean {
    return indexOfEqual(this.heap, element) >= 0;
  }

  /** Removes all elements. */
  clear(): void {
    this.heap.length = 0;
  }

  /**
   * Iterates over the elements in the order of the internal heap, which is not sorted. If the size of the
   * queue changes during the loop, it throws ConcurrentModificationException.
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
   * Returns the same string as Java's `toString`, with the elements in iteration order.
   *
   * @example new PriorityQueue([4, 3, 2, 1]).toString() // => [1, 3, 2, 4]
   */
  toString(): string {
    return stringOfCollection(this);
  }

  /** @internal Replaces the elements with `kept`, which are those that `Collections` has not removed. */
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

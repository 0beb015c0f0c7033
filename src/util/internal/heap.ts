/**
 * The textbook binary heap, in an array whose element `i` is not greater than those at `2i + 1` and `2i + 2`.
 * Each `<` and `<=` here decides the order in which equal elements are removed, and that order is the same as
 * on the JVM.
 *
 * Each change finds its place first, and only then moves elements. So a comparator that throws leaves the
 * heap unchanged.
 */
import { modified } from "../../internal/collections/reading.js";

type Compare<T> = (a: T, b: T) => number;

const parentOf = (index: number): number => (index - 1) >> 1;

export function insert<T>(heap: T[], element: T, compare: Compare<T>): void {
  const { length } = heap;
  const place = placeAbove(heap, length, element, compare);
  if (heap.length !== length) throw modified();
  heap.push(element);
  moveUp(heap, length, place, element);
}

/** Fills the place of the element at `index` with the last one. */
export function removeAt<T>(heap: T[], index: number, compare: Compare<T>): void {
  const last = heap.length - 1;
  if (index < last) {
    const element = heap[last];
    const below = placeBelow(heap, index, last, element, compare);
    const above = below === index ? placeAbove(heap, index, element, compare) : index;
    if (heap.length !== last + 1) throw modified();
    if (below === index) moveUp(heap, index, above, element);
    else moveDown(heap, index, below, element);
  }
  heap.pop();
}

/** Arranges `elements` as a heap, from the last parent back to the root, and returns them. */
export function heapify<T>(elements: T[], compare: Compare<T>): T[] {
  for (let i = parentOf(elements.length - 1); i >= 0; i--) {
    moveDown(elements, i, placeBelow(elements, i, elements.length, elements[i], compare), elements[i]);
  }
  return elements;
}

/** Returns the place for `element`: `start`, or one on the way from there to the root. */
function placeAbove<T>(heap: T[], start: number, element: T, compare: Compare<T>): number {
  let place = start;
  while (place > 0 && compare(element, heap[parentOf(place)]) < 0) place = parentOf(place);
  return place;
}

/**
 * Returns the place for `element`: `start`, or one on the way through the lesser children, among the first
 * `size`.
 */
function placeBelow<T>(heap: T[], start: number, size: number, element: T, compare: Compare<T>): number {
  let place = start;
  for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
    if (child + 1 < size && compare(heap[child], heap[child + 1]) > 0) child++;
    if (compare(element, heap[child]) <= 0) break;
    place = child;
  }
  return place;
}

/** Puts `element` at `place`, and moves the elements from there to `hole` one step down. */
function moveUp<T>(heap: T[], hole: number, place: number, element: T): void {
  for (let i = hole; i > place; i = parentOf(i)) heap[i] = heap[parentOf(i)];
  heap[place] = element;
}

/** Puts `element` at `place`, and moves the elements from there to `hole` one step up. */
function moveDown<T>(heap: T[], hole: number, place: number, element: T): void {
  let carried = element;
  for (let i = place; i > hole; i = parentOf(i)) {
    const displaced = heap[i];
    heap[i] = carried;
    carried = displaced;
  }
  heap[hole] = carried;
}
